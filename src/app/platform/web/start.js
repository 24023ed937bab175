// Unpacks the program, which the page holds as parts of deflated WebAssembly in base64, and starts it.
'use strict';

const start = {
    holder: () => document.getElementById('program'),

    show(fraction) { document.querySelector('#starting progress').value = fraction; },

    // Over a network, the parts come one by one.
    arrival: new MutationObserver(() => {
        const holder = start.holder();
        if (holder) start.show(0.7 * holder.childElementCount / holder.dataset.parts);
    }),

    // The cover's section for what this browser lacks, if anything.
    lack() {
        const hasWasm = window.WebAssembly && WebAssembly.Exception && window.DecompressionStream;
        if (!hasWasm) return 'old';
        const trial = document.createElement('canvas').getContext('webgl2');
        return trial ? undefined : 'webgl';
    },

    async unpack() {
        const parts = [...start.holder().children].map(part => {
            const text = atob(part.textContent);
            const bytes = new Uint8Array(text.length);
            for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
            return bytes;
        });
        start.holder().remove();
        return new Response(new Blob(parts).stream().pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
    },

    async instantiate(imports, receive) {
        if (page.phase !== 'starting') return;
        start.show(0.7);
        let bytes;
        try {
            bytes = await start.unpack();
        } catch (error) {
            return page.fail(error instanceof RangeError ? 'memory' : 'damaged');
        }
        start.show(0.8);
        const {instance, module} = await WebAssembly.instantiate(bytes, imports);
        start.show(0.9);
        receive(instance, module);
    },

    async run() {
        for (const work of page.preparations) await work();
        Module.start();
        if (page.phase !== 'starting') return;
        page.phase = 'running';
        page.cover();
        for (const work of page.sequels) work();
        page.wake();
    },

    fail(error) { page.guarded(() => { throw error; }); },
};

// Emscripten's script, at the end of the page, calls these.
Module.instantiateWasm = (imports, receive) => {
    start.isComplete = true;
    start.instantiate(imports, receive).catch(start.fail);
    return {};
};
Module.onRuntimeInitialized = () => start.run().catch(start.fail);

start.arrival.observe(document.body, {childList: true, subtree: true});
addEventListener('DOMContentLoaded', () => {
    start.arrival.disconnect();
    if (!start.isComplete) page.fail('damaged');
});
{
    const lack = start.lack();
    if (lack) page.fail(lack);
}
