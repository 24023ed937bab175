// The mouse, a pen, the wheel and the trackpad.
'use strict';

const mouse = {
    // For each of the browser's buttons (left, middle, right): ImGui's number, and its bit in `buttons`.
    buttons: [{number: 0, bit: 1}, {number: 2, bit: 4}, {number: 1, bit: 2}],

    // By WheelEvent.deltaMode: pixels, lines, pages.
    unitsInANotch: [100, 3, 0.2],

    // A notch brings the camera 12% closer, so that with these the picture grows as the fingers spread.
    notchesToMagnify: factor => Math.log(factor) / -Math.log(0.88),

    // A second button goes down or up in a pointermove.
    follow(event) {
        if (event.pointerType === 'touch') return;
        Module.holdModifiers(...keyboard.modifiersOf(event));
        Module.movePointer(...page.placeOf(event));
        const button = mouse.buttons[event.button];
        if (button) Module.changeButton(button.number, (event.buttons & button.bit) !== 0, event.timeStamp);
    },

    press(event) {
        keyboard.focus();
        if (event.isTrusted) page.canvas.setPointerCapture(event.pointerId);  // a drag goes on outside the page
        mouse.follow(event);
    },

    turnWheel(event) {
        if (event.ctrlKey && keyboard.isControlDown) return;  // the browser's own zoom
        event.preventDefault();
        Module.movePointer(...page.placeOf(event));
        if (event.ctrlKey) return mouse.pinch(Math.exp(-Math.max(-50, Math.min(event.deltaY, 50)) / 100));
        const units = mouse.unitsInANotch[event.deltaMode];
        Module.turnWheel(-event.deltaX / units, -event.deltaY / units);
    },

    pinch(factor) {
        if (Module.whatIsUnderPointer() === 'picture') Module.turnWheel(0, mouse.notchesToMagnify(factor));
    },

    // Safari tells of a trackpad's pinch in events of its own, and of the fingers' on a screen too.
    gestureScale: 1,
    followGesture(event) {
        event.preventDefault();
        if (event.type === 'gesturechange' && touch.fingers.size === 0) mouse.pinch(event.scale / mouse.gestureScale);
        mouse.gestureScale = event.scale;
    },
};

page.listen(page.canvas, 'pointerdown', mouse.press);
page.listen(page.canvas, 'pointermove', mouse.follow);
page.listen(page.canvas, 'pointerup', mouse.follow);
page.listen(page.canvas, 'pointercancel', event => Module.releaseEverything(event.timeStamp));
page.listen(page.canvas, 'pointerleave', () => touch.fingers.size > 0 || Module.leaveCanvas());
page.listen(page.canvas, 'wheel', mouse.turnWheel);
page.listen(page.canvas, 'gesturestart', mouse.followGesture);
page.listen(page.canvas, 'gesturechange', mouse.followGesture);

// Left to the browser, these would take the focus, open a menu, or scroll or paste on the middle button.
for (const type of ['mousedown', 'mouseup', 'contextmenu'])
    page.canvas.addEventListener(type, event => event.button > 2 || event.preventDefault());
