// The page's life: it gives the program turns while there is something to do, and says so when
// something has gone wrong. This script comes first, and the others of its folder follow.
// `Module` holds the functions that ../browser*.cpp export.
'use strict';

var Module = {};

var page = {
    canvas: document.getElementById('canvas'),

    // 'starting', 'running', 'lost' while the graphics are away, or 'failed' for good.
    phase: 'starting',

    preparations: [],
    sequels: [],
    errands: 0,

    // `work` may be async, and may use FS. The program starts once it is done.
    beforeStart(work) { page.preparations.push(work); },
    afterStart(work) { page.sequels.push(work); },

    // Calls `handler` only while the program runs, and has a turn follow.
    listen(target, type, handler) {
        target.addEventListener(type, event => {
            if (page.phase !== 'running') return;
            page.guarded(() => handler(event));
            page.wake();
        }, {passive: false});
    },

    // Asks for a turn at the next frame.
    wake() {
        if (page.phase !== 'running') return;
        document.body.dataset.state = 'busy';
        turns.schedule(0);
    },

    // Counts the page as busy until the async `work` is done, and has a turn follow.
    async whileBusy(work) {
        ++page.errands;
        page.wake();
        try {
            await work();
        } finally {
            --page.errands;
            page.wake();
        }
    },

    // Takes a turn at once, for a handler that needs the input so far to have had its effect.
    catchUp() { turns.take(); },

    // Whatever is thrown through the program leaves it in no state to go on.
    guarded(work) {
        try {
            work();
        } catch (error) {
            page.fail(/memory|allocat/i.test(error.message) && !/bounds/i.test(error.message) ? 'memory' : 'crash', error);
        }
    },

    // `kind` names a section of the cover.
    fail(kind, detail = '') {
        if (page.phase === 'failed') return;
        // A lost context makes calls fail before its event has come.
        if (page.phase !== 'starting' && graphics.isLost()) return graphics.lose();
        page.phase = document.body.dataset.state = 'failed';
        page.cover(kind, String(detail));
        if (detail) console.error(detail);
    },

    // Hides the canvas behind a message. Without one, shows it again.
    cover(kind, detail = '') {
        const cover = document.getElementById('cover');
        cover.hidden = !kind;
        for (const section of cover.querySelectorAll('section')) section.hidden = section.id !== kind;
        document.getElementById('detail').textContent = detail;
        document.getElementById('reload').hidden = kind === 'starting' || kind === 'old';
    },

    decorate(title, cursor) {
        if (document.title !== title) document.title = title;
        page.canvas.style.cursor = cursor;
    },

    showLicences() { document.getElementById('licences').showModal(); },

    // Where an event happened, in the canvas's pixels.
    placeOf(event) {
        const box = page.canvas.getBoundingClientRect();
        return [(event.clientX - box.left) * page.canvas.width / box.width,
                (event.clientY - box.top) * page.canvas.height / box.height];
    },
};

const turns = {
    // A little after the last change come tooltips and the recovery copy. Then nothing runs at all.
    lingerMilliseconds: 1500,

    frame: 0,
    timer: 0,
    busyAt: 0,

    schedule(seconds) {
        clearTimeout(turns.timer);
        if (seconds > 0) {
            turns.timer = setTimeout(turns.schedule, seconds * 1000, 0);
        } else if (!turns.frame) {
            turns.frame = requestAnimationFrame(() => {
                turns.frame = 0;
                turns.take();
            });
        }
    },

    take() {
        if (page.phase !== 'running') return;
        if (graphics.isLost()) return graphics.lose();
        page.guarded(() => {
            const wasBusy = document.body.dataset.state !== 'idle';
            graphics.fit();
            const {secondsToSleep, busy} = Module.takeTurn();
            if (page.phase !== 'running') return;
            keyboard.follow();
            document.body.dataset.state = busy || turns.frame || page.errands > 0 ? 'busy' : 'idle';
            if (busy || wasBusy) turns.busyAt = performance.now();
            if (performance.now() - turns.busyAt < turns.lingerMilliseconds) turns.schedule(secondsToSleep);
        });
    },
};

document.getElementById('reload').addEventListener('click', () => location.reload());
addEventListener('hashchange', page.wake);
addEventListener('error', ({error}) => {
    if (window.WebAssembly && (error instanceof WebAssembly.RuntimeError || error instanceof WebAssembly.Exception))
        page.fail('crash', error);
});
