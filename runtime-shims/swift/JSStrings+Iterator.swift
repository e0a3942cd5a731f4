extension JSStrings {
    static func codePoints(_ text: JSString) -> JSIterator { JSStringIterator(text) }
}

private final class JSStringIterator: JSIterator {
    private let text: JSString
    private var index = 0

    init(_ text: JSString) {
        self.text = text
    }

    override func step(_: JSValue) -> Bool {
        guard index < text.count else { return end() }
        let (start, unit) = (index, text[index])
        if _fastPath(unit <= 0xFF) {
            index &+= 1
            value = .string(JSString(unit: unit))
            return true
        }
        index += text.scalar(at: start) > 0xFFFF ? 2 : 1
        value = .string(text.part(start, index))
        return true
    }

    override func jsTag() -> JSString { "String Iterator" }
}
