// The canvas's size, and the loss and return of its WebGL context.
'use strict';

const graphics = {
    // The least that the window's layout needs, in nominal pixels. On less, everything is smaller.
    leastSize: {wide: [720, 400], upright: [430, 720]},

    density: 0,

    // Gives the canvas one pixel for each of the screen's.
    fit() {
        const canvas = page.canvas;
        const box = canvas.getBoundingClientRect();
        const width = Math.max(Math.round(box.width * devicePixelRatio), 1);
        const height = Math.max(Math.round(box.height * devicePixelRatio), 1);
        const [leastWidth, leastHeight] = graphics.leastSize[height > width ? 'upright' : 'wide'];
        // In steps, since each change of density draws the fonts again.
        const fitting = Math.floor(16 * Math.min(width / leastWidth, height / leastHeight)) / 16;
        const density = Math.max(Math.min(devicePixelRatio, fitting), 0.5);
        if (width === canvas.width && height === canvas.height && density === graphics.density) return;
        [canvas.width, canvas.height, graphics.density] = [width, height, density];
        Module.resize(width, height, density);
    },

    // Moving to another screen can change the ratio without any resize event.
    watchRatio() {
        matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', () => {
            page.wake();
            graphics.watchRatio();
        }, {once: true});
    },

    isLost: () => page.canvas.getContext('webgl2').isContextLost(),

    lose() {
        if (page.phase !== 'running') return;
        page.phase = 'lost';
        document.body.dataset.state = 'busy';
        page.cover('lost');
        page.guarded(Module.loseGraphics);
    },

    regain() {
        if (page.phase !== 'lost') return;
        page.phase = 'running';
        page.cover();
        page.guarded(Module.regainGraphics);
        keyboard.focus();
        page.wake();
    },
};

page.afterStart(graphics.watchRatio);
new ResizeObserver(page.wake).observe(page.canvas);
page.canvas.addEventListener('webglcontextlost', event => {
    event.preventDefault();  // or it would never come back
    graphics.lose();
});
page.canvas.addEventListener('webglcontextrestored', graphics.regain);
