extension AnyJSArray {
    /// Appends numbers from a text with commas between them, which compiles far quicker than a long literal.
    func withPackedNumbers(_ text: JSString) -> AnyJSArray {
        var start = 0
        while start < text.count {
            let end = JSFieldList.endOfName(in: text, from: start)
            append(.number(JSNumberParser.whole(text.part(start, end))))
            start = end + 1
        }
        return self
    }
}
