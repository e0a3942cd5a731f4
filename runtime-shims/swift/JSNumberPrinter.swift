/// Writes numbers as JavaScript does.
enum JSNumberPrinter {
    @inline(never)
    static func digits(of integer: Int) -> JSString {
        integer < 0 ? "-" + digits(ofMagnitude: integer.magnitude) : digits(ofMagnitude: integer.magnitude)
    }

    /// Seven digits at a time, which is what a string holds without allocating.
    private static func digits(ofMagnitude magnitude: UInt) -> JSString {
        let (high, low) = magnitude.quotientAndRemainder(dividingBy: 10_000_000)
        var (rest, units, count) = (UInt64(low), UInt64(0), 0)
        repeat {
            units = units &<< 8 | (48 &+ rest % 10)
            rest /= 10
            count &+= 1
        } while high > 0 ? count < 7 : rest > 0
        let text = JSString(packedUnits: units, count: count)
        return high > 0 ? digits(ofMagnitude: high) + text : text
    }

    @inline(never)
    static func shortest(_ number: Double) -> JSString {
        if JS.exactIndex(number.magnitude) >= 0 { return digits(of: Int(number)) }
        if number.isNaN { return "NaN" }
        if number < 0 { return "-" + shortest(-number) }
        if number.isInfinite { return "Infinity" }
        let (figures, point) = decimal(parsing: number.description)
        return point > 21 || point < -5 ? scientific(figures, point: point) : positional(figures, point: point)
    }

    /// Reads `12.50` or `1.25e+01` as the figures `125`, with the point after the second.
    @inline(never)
    static func decimal(parsing source: String) -> (figures: JSString, point: Int) {
        let text = JSString(native: source)
        var (figures, significant, point, index) = (JSString(), 0, 0, 0)
        var isFraction = false
        while index < text.count && text[index] != 0x65 {
            let unit = text[index]
            index += 1
            if unit < 0x30 {
                isFraction = true
            } else if unit == 0x30 && figures.isEmpty {
                if isFraction { point -= 1 }
            } else {
                figures.append(JSString(unit: unit))
                if unit != 0x30 { significant = figures.count }
                if !isFraction { point += 1 }
            }
        }
        if index < text.count {
            var exponent = 0
            for position in (index + 2)..<text.count { exponent = exponent * 10 + Int(text[position]) - 0x30 }
            point += text[index + 1] == 0x2D ? -exponent : exponent
        }
        return (figures.part(0, significant), point)
    }

    static func positional(_ figures: JSString, point: Int) -> JSString {
        if point <= 0 { return "0.\(zeros(-point))\(figures)" }
        if point >= figures.count { return figures + zeros(point - figures.count) }
        return "\(figures.part(0, point)).\(figures.part(point, figures.count))"
    }

    static func scientific(_ figures: JSString, point: Int) -> JSString {
        positional(figures, point: 1) + (point > 0 ? "e+" : "e") + digits(of: point - 1)
    }

    @inline(never)
    static func zeros(_ count: Int) -> JSString {
        var text = JSString()
        while text.count < count { text.append("0") }
        return text
    }
}
