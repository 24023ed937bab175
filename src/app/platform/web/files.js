// The user's files, into the page and out of it. Those that come together are copied into a new
// numbered folder under /files, and browser_files.cpp takes it from there.
'use strict';

var userFiles = {
    /** @type {{folder: string, wasPicked: boolean, problem: string}[]} */
    arrivals: [],

    /** Of a folder, only files that end in one of these are read. @type {string[]} */
    extensions: [],

    /** A number is used once in all tabs, since they store files in one place. @returns {string} */
    newFolder() {
        FS.mkdirTree('/files');
        const taken = FS.readdir('/files').map(name => Number(name) || 0);
        const folder = `/files/${storage.nextNumberAbove(Math.max(...taken))}`;
        FS.mkdir(folder);
        return folder;
    },

    /** @param {string} accepted Extensions with commas between. @param {boolean} isFolder */
    pick(accepted, isFolder) {
        const picker = document.getElementById('picker');
        Object.assign(picker, {accept: accepted, webkitdirectory: isFolder, value: ''});
        picker.click();
    },

    /** @param {string} name @param {Uint8Array} bytes */
    download(name, bytes) {
        const href = URL.createObjectURL(new Blob([bytes], {type: 'application/octet-stream'}));
        Object.assign(document.createElement('a'), {href, download: name}).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },
};

{
    const mostFiles = 5000;
    const mostBytes = 2 ** 30;

    /** @typedef {{path: string, file: File}} NamedFile */

    /** @param {string} name @returns {boolean} */
    const isHidden = name => name.startsWith('.') || name === '__MACOSX';

    /** @param {string} path @returns {boolean} */
    const isWorthReading = path =>
        !path.split('/').some(isHidden) && userFiles.extensions.some(end => path.toLowerCase().endsWith(end));

    /**
     * Chromium's way into a folder, and the only one that works there in a page opened from disk.
     * @param {FileSystemHandle} handle @param {string} path @returns {AsyncGenerator<NamedFile>}
     */
    async function* filesOfHandle(handle, path) {
        if (handle.kind === 'file' && isWorthReading(path)) yield {path, file: await handle.getFile()};
        if (handle.kind === 'file' || isHidden(handle.name)) return;
        for await (const child of handle.values()) yield* filesOfHandle(child, `${path}/${child.name}`);
    }

    /**
     * The other browsers' way.
     * @param {FileSystemEntry} entry @param {string} path @returns {AsyncGenerator<NamedFile>}
     */
    async function* filesOfEntry(entry, path) {
        if (entry.isFile && isWorthReading(path))
            yield {path, file: await new Promise((done, failed) => entry.file(done, failed))};
        if (entry.isFile || isHidden(entry.name)) return;
        const reader = entry.createReader();
        const readSome = () => new Promise((done, failed) => reader.readEntries(done, failed));
        for (let some = await readSome(); some.length > 0; some = await readSome())
            for (const child of some) yield* filesOfEntry(child, `${path}/${child.name}`);
    }

    /**
     * A drop's items can be asked only while its event lasts, so they are all asked first.
     * @param {DataTransferItem[]} items @returns {AsyncGenerator<NamedFile>}
     */
    function filesOfDrop(items) {
        const asked = items.map(item => {
            const entry = item.webkitGetAsEntry();
            return entry?.isDirectory ? {entry, handle: item.getAsFileSystemHandle?.()} : {file: item.getAsFile()};
        });
        return (async function* () {
            for (const {file, entry, handle} of asked) {
                if (file) yield {path: file.name, file};
                else if (handle) yield* filesOfHandle(await handle, entry.name);
                else if (entry) yield* filesOfEntry(entry, entry.name);
            }
        })();
    }

    /** @param {AsyncIterable<NamedFile> | NamedFile[]} source @param {string} folder */
    async function copyInto(source, folder) {
        const files = [];
        let bytes = 0;
        for await (const named of source) {
            files.push(named);
            bytes += named.file.size;
            if (files.length > mostFiles || bytes > mostBytes)
                throw new Error(`the page takes ${mostFiles} files and 1 GB at a time; choose the model's own folder`);
        }
        for (const {path, file} of files) {
            const contents = await file.arrayBuffer().catch(() => {
                throw new Error(`${path} cannot be read`);
            });
            storage.writeFile(`${folder}/${path}`, new Uint8Array(contents));
        }
    }

    /** @param {AsyncIterable<NamedFile> | NamedFile[]} source @param {boolean} wasPicked */
    function bring(source, wasPicked) {
        page.whileBusy(async () => {
            const folder = userFiles.newFolder();
            const problem = await copyInto(source, folder).then(() => '', error => error.message);
            userFiles.arrivals.push({folder, wasPicked, problem});
        });
    }

    const picker = Object.assign(document.createElement('input'),
                                   {id: 'picker', type: 'file', multiple: true, hidden: true});
    document.body.append(picker);
    picker.addEventListener('change', () => {
        if (picker.files.length === 0) return;
        const files = [...picker.files].map(file => ({path: file.webkitRelativePath || file.name, file}));
        bring(files.filter(({path}) => !path.includes('/') || isWorthReading(path)), true);
    });

    // Left to itself, the browser would leave the page for whatever is dropped.
    addEventListener('dragover', event => event.preventDefault());
    addEventListener('drop', event => {
        event.preventDefault();
        const items = [...event.dataTransfer.items].filter(item => item.kind === 'file');
        if (items.length > 0 && page.phase === 'running') bring(filesOfDrop(items), false);
    });
}
