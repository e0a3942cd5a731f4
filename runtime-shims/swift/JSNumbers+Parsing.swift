extension JSNumbers {
    static func from(_ value: JSValue) throws -> Double { JS.primitiveToNumber(try JS.toNumeric(value)) }
    static func parse(_ text: JSString) -> Double { JSNumberParser.whole(text) }

    static func parseFloat(_ text: JSString) -> Double {
        JSNumberParser.leadingDecimal(text.withoutSpace(leading: true, trailing: false)).value
    }

    static func parseInt(_ source: JSString, _ base: Double = 0) -> Double {
        let text = source.withoutSpace(leading: true, trailing: false)
        var (start, radix) = (JSNumberParser.signLength(in: text, at: 0), JS.toInt32(base))
        if (radix == 0 || radix == 16) && JSNumberParser.prefixedRadix(of: text.part(start, text.count)) == 16 {
            (start, radix) = (start + 2, 16)
        }
        if radix == 0 { radix = 10 }
        guard radix >= 2, radix <= 36, !text.isEmpty else { return .nan }
        let magnitude = JSNumberParser.integer(in: text, from: start, radix: radix).value
        return text[0] == 0x2D ? -magnitude : magnitude
    }
}
