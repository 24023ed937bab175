// Keys, typed text and the clipboard. An unseen text box has the focus, so it is the browser that
// turns layouts, dead keys, AltGr and input methods into text.
'use strict';

const keyboard = {
    box: document.getElementById('typing'),

    // A trackpad's pinch claims that Control is held. This is whether it really is.
    isControlDown: false,

    named: new Map([
        ...['Escape', 'Enter', 'Tab', 'Backspace', 'Insert', 'Delete', 'PageUp', 'PageDown', 'Home', 'End'].map(key => [key, key]),
        ...['Left', 'Right', 'Up', 'Down'].map(key => ['Arrow' + key, key]),
    ]),

    focus() { keyboard.box.focus({preventScroll: true}); },

    isForDialog: () => document.querySelector('dialog[open]') !== null,

    // A screen's own keyboard is for while there is somewhere to type.
    follow() {
        const mode = Module.wantsText() ? 'text' : 'none';
        if (keyboard.box.inputMode !== mode) keyboard.box.inputMode = mode;
    },

    // It comes up only if the box takes the focus during the tap itself.
    summon() {
        page.catchUp();
        if (keyboard.box.inputMode === 'none') return;
        keyboard.box.blur();
        keyboard.focus();
    },

    // Windows reports AltGr as Control and Alt together.
    modifiersOf(event) {
        const altGr = event.getModifierState('AltGraph') && event.ctrlKey;
        return [(event.ctrlKey && !altGr) || event.metaKey, event.shiftKey, event.altKey && !altGr];
    },

    // As ui::Keystroke has it. Letters go by the user's layout, so that Ctrl+Z is where its Z is.
    // Digits, and the letters of other alphabets, go by their place.
    nameOf({key = '', code = ''}) {
        if (keyboard.named.has(key)) return keyboard.named.get(key);
        if (/^Digit\d$/.test(code)) return code.at(-1);
        if (/^([a-z\d/]|F\d\d?)$/i.test(key)) return key.toUpperCase();
        if (/^Key[A-Z]$/.test(code) && /^[^ -~]$/u.test(key)) return code.at(-1);
        return key === ' ' ? 'Space' : undefined;
    },

    noteModifiers(event) {
        keyboard.isControlDown = event.ctrlKey;
        Module.holdModifiers(...keyboard.modifiersOf(event));
    },

    press(event) {
        if (keyboard.isForDialog()) return;
        keyboard.focus();
        keyboard.noteModifiers(event);
        const isComposing = event.isComposing || event.keyCode === 229 || event.key === 'Dead';
        const isThirdLevel = event.getModifierState('AltGraph') && [...event.key].length === 1;
        const name = keyboard.nameOf(event);
        if (!name || isComposing || isThirdLevel) return;

        const [control, shift, alt] = keyboard.modifiersOf(event);
        const chord = (control ? 'Ctrl+' : '') + (alt ? 'Alt+' : '') + (shift ? 'Shift+' : '') + name;
        if (['Ctrl+V', 'Ctrl+Shift+V', 'Shift+Insert'].includes(chord)) return;  // a paste event follows
        const isUsed = Module.pressKey(name, control, shift, alt, event.repeat);
        const copies = ['Ctrl+C', 'Ctrl+X', 'Ctrl+Insert', 'Shift+Delete'].includes(chord);
        // A browser may insist that the clipboard is written during the key's own event.
        if (copies) page.catchUp();

        const isPlain = !control && !alt;
        const typesText = isPlain && [...event.key].length === 1;
        if (copies || (isUsed && !typesText) || (isPlain && keyboard.named.has(event.key))) event.preventDefault();
    },

    takeText() {
        for (const character of keyboard.box.value) {
            // A screen's keyboard may send Enter as text.
            if (character === '\n') Module.pressKey('Enter', false, false, false, false);
            else Module.typeCharacter(character.codePointAt(0));
        }
        keyboard.box.value = '';
    },

    paste(event) {
        event.preventDefault();
        Module.paste(event.clipboardData.getData('text/plain'));
        Module.holdModifiers(keyboard.isControlDown, false, false);
    },
};

// The older way comes first, since it takes effect at once, and also on a page served by plain HTTP.
page.copy = text => {
    keyboard.box.value = text;
    keyboard.box.select();
    const isCopied = document.execCommand('copy');
    keyboard.box.value = '';
    if (isCopied) return;
    Promise.resolve().then(() => navigator.clipboard.writeText(text)).catch(() => {
        Module.warn('Nothing was copied: the browser does not let this page write to the clipboard.');
        page.wake();
    });
};

page.afterStart(keyboard.focus);
page.listen(window, 'keydown', keyboard.press);
page.listen(window, 'keyup', keyboard.noteModifiers);
page.listen(keyboard.box, 'input', event => event.isComposing || keyboard.takeText());
page.listen(keyboard.box, 'compositionend', keyboard.takeText);
page.listen(keyboard.box, 'paste', keyboard.paste);
page.listen(window, 'focus', () => keyboard.isForDialog() || keyboard.focus());
page.listen(window, 'blur', event => {
    keyboard.isControlDown = false;
    Module.releaseEverything(event.timeStamp);
});
document.addEventListener('close', keyboard.focus, {capture: true});  // of a dialog
