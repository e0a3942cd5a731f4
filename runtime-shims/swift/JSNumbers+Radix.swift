extension JSNumbers {
    static func toRadix(_ number: Double, _ base: Double = 10) throws -> JSString {
        let radix = try requireRadix(base)
        guard radix != 10, number.isFinite else { return JS.text(number) }
        let whole = number.magnitude.rounded(.down)
        let (fraction, carry) = fractionDigits(of: number.magnitude, radix: Double(radix))
        let text = wholeDigits(of: whole + carry, radix: Double(radix))
        return (number < 0 ? "-" + text : text) + (fraction.isEmpty ? fraction : "." + fraction)
    }

    static func requireRadix(_ base: Double) throws -> Int {
        let radix = JS.toInteger(base)
        guard radix >= 2, radix <= 36 else { throw JSException.rangeError("toString() radix must be between 2 and 36") }
        return radix
    }

    static func digitText(_ digit: Int) -> JSString { JSString(unit: UInt16(digit + (digit < 10 ? 0x30 : 0x57))) }

    /// Digits beyond a double's precision are zeros.
    private static func wholeDigits(of number: Double, radix: Double) -> JSString {
        var (rest, text) = (number, JSString())
        while rest / radix >= 0x1p53 {
            rest /= radix
            text.append("0")
        }
        repeat {
            let digit = rest % radix
            text = digitText(Int(digit)) + text
            rest = (rest - digit) / radix
        } while rest > 0
        return text
    }

    /// As many digits as tell the number from its neighbours, and 1 if rounding them carries into the whole part.
    private static func fractionDigits(of number: Double, radix: Double) -> (digits: JSString, carry: Double) {
        var (rest, text) = (number - number.rounded(.down), JSString())
        var tolerance = Swift.max(number.ulp / 2, Double.leastNonzeroMagnitude)
        while rest >= tolerance {
            rest *= radix
            tolerance *= radix
            let digit = Int(rest)
            rest -= Double(digit)
            text.append(digitText(digit))
            let roundsUp = rest > 0.5 || (rest == 0.5 && digit & 1 == 1)
            guard roundsUp, rest + tolerance > 1 else { continue }
            var last = text.count - 1
            while last >= 0 && JSNumberParser.digitValue(text[last]) + 1 == Int(radix) { last -= 1 }
            return last < 0 ? ("", 1) : (text.part(0, last) + digitText(JSNumberParser.digitValue(text[last]) + 1), 0)
        }
        return (text, 0)
    }
}
