// Fingers on a screen, as the mouse that the window knows. One finger is the left button, or scrolls
// where there is nothing to drag. Two pan and zoom the picture, or scroll a panel.
'use strict';

const touch = {
    slop: 8,            // how far a tap may stray, in nominal pixels
    doubleTapSlop: 24,
    pixelsInANotch: 80, // ImGui scrolls five lines for each

    fingers: new Map(), // places by pointerId

    // 'undecided' until the first finger moves or lifts, so that the start of a pinch presses nothing.
    // Then 'drag', 'scroll' or 'pinch', and 'over' until the last finger is up.
    gesture: 'over',
    origin: [0, 0],
    lastTap: undefined,

    distance: (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]) / graphics.density,

    // The point between the first two fingers, and how far apart they are.
    pose() {
        const [a, b = a] = touch.fingers.values();
        return {middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.max(touch.distance(a, b), 1)};
    },

    whatIsAt(place) {
        Module.movePointer(...place);
        page.catchUp();
        return Module.whatIsUnderPointer();
    },

    land(event) {
        touch.fingers.set(event.pointerId, page.placeOf(event));
        if (touch.fingers.size === 1) {
            touch.gesture = 'undecided';
            touch.origin = page.placeOf(event);
            Module.movePointer(...touch.origin);  // a finger that rests brings up the tooltip
        } else if (touch.fingers.size === 2) {
            Module.releaseEverything(event.timeStamp);
            touch.gesture = touch.whatIsAt(touch.pose().middle) === 'picture' ? 'pinch' : 'scroll';
            if (touch.gesture === 'pinch') Module.changeButton(2, true, event.timeStamp);
        }
    },

    move(event) {
        const before = touch.pose();
        touch.fingers.set(event.pointerId, page.placeOf(event));
        const {middle, spread} = touch.pose();
        if (touch.gesture === 'undecided' && touch.distance(middle, touch.origin) > touch.slop) {
            touch.gesture = touch.whatIsAt(touch.origin) === 'panel' ? 'scroll' : 'drag';
            if (touch.gesture === 'drag') Module.changeButton(0, true, event.timeStamp);
        }
        if (touch.gesture === 'drag' || touch.gesture === 'pinch') Module.movePointer(...middle);
        if (touch.gesture === 'pinch') Module.turnWheel(0, mouse.notchesToMagnify(spread / before.spread));
        if (touch.gesture === 'scroll')
            Module.turnWheel(...[0, 1].map(axis => (middle[axis] - before.middle[axis]) / graphics.density / touch.pixelsInANotch));
    },

    // No finger hits the same pixel twice, as a double click must.
    tap(time) {
        const last = touch.lastTap;
        const repeats = last && time - last.time < 350 && touch.distance(last.place, touch.origin) < touch.doubleTapSlop;
        touch.lastTap = {time, place: repeats ? last.place : touch.origin};
        Module.movePointer(...touch.lastTap.place);
        Module.changeButton(0, true, time);
        Module.changeButton(0, false, time);
        keyboard.summon();
    },

    lift(event) {
        if (touch.gesture === 'undecided' && event.type === 'pointerup') touch.tap(event.timeStamp);
        Module.releaseEverything(event.timeStamp);
        touch.gesture = 'over';
        touch.fingers.delete(event.pointerId);
    },
};

page.listen(page.canvas, 'pointerdown', event => event.pointerType === 'touch' && touch.land(event));
page.listen(page.canvas, 'pointermove', event => touch.fingers.has(event.pointerId) && touch.move(event));
for (const type of ['pointerup', 'pointercancel'])
    page.listen(page.canvas, type, event => touch.fingers.has(event.pointerId) && touch.lift(event));
page.canvas.addEventListener('webglcontextlost', () => touch.fingers.clear());
