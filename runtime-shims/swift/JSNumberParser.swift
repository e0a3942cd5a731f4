/// Reads numbers as JavaScript does.
enum JSNumberParser {
    /// StringToNumber: the whole text must be a number.
    @inline(never)
    static func whole(_ source: JSString) -> Double {
        let text = source.withoutSpace(leading: true, trailing: true)
        if text.isEmpty { return 0 }
        let radix = prefixedRadix(of: text)
        let (value, end) = radix == 10 ? leadingDecimal(text) : integer(in: text, from: 2, radix: radix)
        return end == text.count ? value : .nan
    }

    /// 16, 8 or 2 for a text that starts with `0x`, `0o` or `0b`; else 10.
    static func prefixedRadix(of text: JSString) -> Int {
        guard text.count >= 2, text[0] == 0x30 else { return 10 }
        let letter = text[1] | 0x20
        return letter == 0x78 ? 16 : letter == 0x6F ? 8 : letter == 0x62 ? 2 : 10
    }

    /// The longest decimal number that starts the text, or NaN.
    static func leadingDecimal(_ text: JSString) -> (value: Double, end: Int) {
        let start = signLength(in: text, at: 0)
        if text.part(start, Swift.min(start + 8, text.count)) == "Infinity" {
            return (text[0] == 0x2D ? -.infinity : .infinity, start + 8)
        }
        let point = endOfDigits(in: text, from: start, radix: 10)
        var end = point < text.count && text[point] == 0x2E ? endOfDigits(in: text, from: point + 1, radix: 10) : point
        guard point > start || end > point + 1 else { return (.nan, 0) }
        if end < text.count && text[end] | 0x20 == 0x65 {
            let first = end + 1 + signLength(in: text, at: end + 1)
            let last = endOfDigits(in: text, from: first, radix: 10)
            if last > first { end = last }
        }
        guard end == point else { return (Double(text.part(0, end).native) ?? .nan, end) }
        let magnitude = integer(in: text, from: start, radix: 10).value
        return (text[0] == 0x2D ? -magnitude : magnitude, end)
    }

    /// The digits that start at an index, or NaN. It is correctly rounded in base ten and in powers of two.
    static func integer(in text: JSString, from start: Int, radix: Int) -> (value: Double, end: Int) {
        let end = endOfDigits(in: text, from: start, radix: radix)
        guard end > start else { return (.nan, 0) }
        var (leading, index) = (0, start)
        while index < end && leading < 1 << 57 {
            leading = leading * radix + digitValue(text[index])
            index += 1
        }
        if index < end && radix == 10 { return (Double(text.part(start, end).native) ?? .nan, end) }
        var scale = 1.0
        for position in index..<end {
            // Past 57 bits, a digit only breaks a tie.
            if text[position] != 0x30 { leading |= 1 }
            scale *= Double(radix)
        }
        return (Double(leading) * scale, end)
    }

    static func signLength(in text: JSString, at index: Int) -> Int {
        index < text.count && (text[index] == 0x2B || text[index] == 0x2D) ? 1 : 0
    }

    static func endOfDigits(in text: JSString, from start: Int, radix: Int) -> Int {
        var end = start
        while end < text.count && digitValue(text[end]) < radix { end += 1 }
        return end
    }

    /// 36 for what is no digit in any base.
    static func digitValue(_ unit: UInt16) -> Int {
        if unit >= 0x30 && unit <= 0x39 { return Int(unit) - 0x30 }
        let letter = Int(unit | 0x20)
        return letter >= 0x61 && letter <= 0x7A ? letter - 0x57 : 36
    }
}
