// What outlasts the page, whose own file system is only memory.
//
//   sessionStorage  what this tab shows, for a reload
//   localStorage    each tab's recovery copies. It can be written at once, as the page closes
//   IndexedDB       the folders under /files that those two name
//
// A tab holds a lock on its name while it lives, so that another can tell what has been left behind.
'use strict';

var storage = (() => {
    const userFolder = '/home/phonglab';
    const copiesPrefix = 'phonglab/copies/';
    const [nameKey, shownKey, numberKey] = ['phonglab/tab', 'phonglab/shown', 'phonglab/folders'];

    let tab = '';
    /** @type {IDBDatabase | undefined} */
    let database;
    /** By path, the time of each file that this tab has stored. @type {Map<string, number>} */
    const storedTimes = new Map();
    let writesUnderWay = 0;
    let isAnythingUnsaved = false;
    const failed = {texts: false, files: false};

    /** A browser may refuse storage altogether. @template T @param {() => T} use @returns {T | undefined} */
    function ifAllowed(use) {
        try {
            return use();
        } catch {
            return undefined;
        }
    }

    /** @param {IDBRequest} request @returns {Promise<any>} */
    const resultOf = request => new Promise((done, fail) => {
        request.onsuccess = () => done(request.result);
        request.onerror = () => fail(request.error);
    });

    /** @param {string} folder @returns {string[]} */
    function filesUnder(folder) {
        if (!FS.analyzePath(folder).exists) return [];
        const paths = FS.readdir(folder).filter(name => name !== '.' && name !== '..').map(name => `${folder}/${name}`);
        return paths.flatMap(path => FS.isDir(FS.stat(path).mode) ? filesUnder(path) : [path]);
    }

    /** @param {string} path @returns {number} */
    const timeOf = path => FS.stat(path).mtime.getTime();

    /** @param {string} path @param {Uint8Array | string} contents */
    function writeFile(path, contents) {
        FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
        FS.writeFile(path, contents, {canOwn: true});
    }

    /** @param {string} text @returns {string[]} */
    const foldersNamedIn = text => [...new Set(text.match(/\/files\/\d+(?=\/)/g))];

    /** @param {string} path @param {string[]} folders @returns {boolean} */
    const isInOneOf = (path, folders) => folders.some(folder => path.startsWith(`${folder}/`));

    /** @returns {string[]} The names of the tabs that have recovery copies. */
    const tabsWithCopies = () =>
        Object.keys(localStorage).filter(key => key.startsWith(copiesPrefix)).map(key => key.slice(copiesPrefix.length));

    /**
     * Whether the name was free. A page that is being reloaded takes a moment to let go of it.
     * Without locks, as on a host without https, a living tab's copies may be offered too.
     * @param {string} name @param {LockOptions} options @returns {Promise<boolean>}
     */
    function claim(name, options) {
        if (!navigator.locks) return Promise.resolve(true);
        return new Promise(answer => navigator.locks.request(copiesPrefix + name, options, lock => {
            answer(lock !== null);
            return lock && new Promise(() => {});
        }).catch(error => answer(error.name === 'SecurityError')));
    }

    /** @param {string} name */
    function restoreCopiesOf(name) {
        for (const {path, text, time} of JSON.parse(localStorage.getItem(copiesPrefix + name) ?? '[]')) {
            writeFile(path, text);
            FS.utime(path, time, time);
        }
    }

    /** @returns {string} */
    function storeCopies() {
        const copies = filesUnder(userFolder).filter(path => path.endsWith('.json')).map(path =>
            ({path, text: FS.readFile(path, {encoding: 'utf8'}), time: timeOf(path)}));
        const text = JSON.stringify(copies);
        if (copies.length === 0) localStorage.removeItem(copiesPrefix + tab);
        else localStorage.setItem(copiesPrefix + tab, text);
        return text;
    }

    /** Another tab may have cleared away a folder that only this one shows. @param {string[]} folders */
    async function storeFolders(folders) {
        const transaction = database.transaction('files', 'readwrite');
        const ended = new Promise((done, fail) => Object.assign(transaction, {oncomplete: done, onabort: fail}));
        const files = transaction.objectStore('files');
        const present = new Set(await resultOf(files.getAllKeys()));
        const due = folders.flatMap(filesUnder).map(path => ({path, time: timeOf(path)}))
                           .filter(({path, time}) => !present.has(path) || storedTimes.get(path) !== time);
        for (const {path} of due) files.put(FS.readFile(path), path);
        await ended;
        for (const {path, time} of due) storedTimes.set(path, time);
    }

    /** Reads the files that this tab's texts name, and deletes those that no text does. */
    async function restoreFolders() {
        const opening = indexedDB.open('phonglab', 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore('files');
        database = await resultOf(opening);
        database.onversionchange = () => database.close();
        const textOf = name => localStorage.getItem(copiesPrefix + name);
        const own = foldersNamedIn(`${textOf(tab)} ${sessionStorage.getItem(shownKey)}`);
        const others = foldersNamedIn(tabsWithCopies().map(textOf).join());
        const files = database.transaction('files', 'readwrite').objectStore('files');
        for (const path of await resultOf(files.getAllKeys())) {
            if (isInOneOf(path, own)) {
                writeFile(path, await resultOf(files.get(path)));
                storedTimes.set(path, timeOf(path));
            } else if (!isInOneOf(path, others)) {
                files.delete(path);
            }
        }
    }

    async function restore() {
        // A duplicated tab starts with the name of one that lives.
        tab = sessionStorage.getItem(nameKey);
        const isSameTab = tab !== null && await claim(tab, {signal: AbortSignal.timeout(2000)});
        if (!isSameTab) {
            tab = `${Date.now()}-${Math.random()}`;
            sessionStorage.setItem(nameKey, tab);
            await claim(tab, {});
        }
        restoreCopiesOf(tab);
        if (!isSameTab || performance.getEntriesByType('navigation')[0]?.type === 'navigate') {
            sessionStorage.removeItem(shownKey);
            for (const other of tabsWithCopies()) {
                if (other === tab || !await claim(other, {ifAvailable: true})) continue;
                restoreCopiesOf(other);
                storeCopies();
                localStorage.removeItem(copiesPrefix + other);
            }
        }
        await restoreFolders();
    }

    page.beforeStart(() => restore().catch(() => {}));  // keep() finds out, and says so

    function keepAtOnce() {
        if (page.phase === 'running' || page.phase === 'lost') page.guarded(Module.keepWork);
        // What made the page fail is offered after a reload, and not opened unasked.
        if (page.phase === 'failed') ifAllowed(() => sessionStorage.removeItem(shownKey));
    }
    addEventListener('pagehide', keepAtOnce);
    document.addEventListener('visibilitychange', keepAtOnce);
    addEventListener('beforeunload', event => {
        keepAtOnce();
        if (isAnythingUnsaved && (storage.hasFailed() || writesUnderWay > 0)) event.preventDefault();
    });

    return {
        writeFile,

        /** @returns {string} What keep() was last given before a reload; otherwise empty. */
        shownBefore: () => ifAllowed(() => sessionStorage.getItem(shownKey)) ?? '',

        /** @returns {boolean} */
        hasFailed: () => failed.texts || failed.files,

        /** @param {string} shown @param {boolean} isUnsaved */
        keep(shown, isUnsaved) {
            isAnythingUnsaved = isUnsaved;
            const copies = ifAllowed(() => {
                sessionStorage.setItem(shownKey, shown);
                return storeCopies();
            });
            failed.texts = copies === undefined;
            const folders = foldersNamedIn(`${copies} ${shown}`);
            if (folders.length === 0) failed.files = false;
            if (folders.length === 0 || failed.texts) return;
            const isNews = folders.flatMap(filesUnder).some(path => storedTimes.get(path) !== timeOf(path));
            writesUnderWay += Number(isNews);
            storeFolders(folders).then(() => false, () => true).then(hasFailed => {
                writesUnderWay -= Number(isNews);
                failed.files = hasFailed;
            });
        },

        /** @param {number} least @returns {number} */
        nextNumberAbove(least) {
            const number = Math.max(least, ifAllowed(() => Number(localStorage.getItem(numberKey))) || 0) + 1;
            ifAllowed(() => localStorage.setItem(numberKey, number));
            return number;
        },
    };
})();
