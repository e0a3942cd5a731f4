#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

extension JSNumbers {
    static func toFixed(_ number: Double, _ digits: Double = 0) throws -> JSString {
        _ = try requireDigits(digits, least: 0, "toFixed() digits")
        return toFixedUnchecked(number, digits)
    }

    /// For digits that are known to be 0 to 100.
    @inline(never)
    static func toFixedUnchecked(_ number: Double, _ digits: Double = 0) -> JSString {
        guard number.magnitude < 1e21 else { return JS.text(number) }
        let places = JS.toInteger(digits)
        let exact = expansion(of: number, figures: places + 22)
        let (figures, point) = rounded(exact, to: exact.point + places)
        let text =
            figures.isEmpty
            ? JSNumberPrinter.zeros(places + 1) : figures + JSNumberPrinter.zeros(point + places - figures.count)
        return signed(number, JSNumberPrinter.positional(text, point: figures.isEmpty ? 1 : point))
    }

    static func requireDigits(_ digits: Double, least: Int, _ subject: JSString) throws -> Int {
        let count = JS.toInteger(digits)
        guard count >= least, count <= 100 else {
            throw JSException.rangeError("\(subject) argument must be between \(least) and 100")
        }
        return count
    }

    static func signed(_ number: Double, _ text: JSString) -> JSString { number < 0 ? "-" + text : text }

    /// Enough more figures than are wanted that C's rounding, which breaks ties to even, cannot reach them.
    static func expansion(of number: Double, figures: Int) -> (figures: JSString, point: Int) {
        let buffer = UnsafeMutablePointer<CChar>.allocate(capacity: 200)
        defer { buffer.deallocate() }
        _ = withVaList([Int32(figures + 40), number.magnitude]) { vsnprintf(buffer, 200, "%.*e", $0) }
        return JSNumberPrinter.decimal(parsing: String(cString: buffer))
    }

    /// At most `count` figures, with halves rounded up.
    static func rounded(_ exact: (figures: JSString, point: Int), to count: Int) -> (figures: JSString, point: Int) {
        let figures = exact.figures
        guard count < figures.count else { return exact }
        guard count >= 0, figures[count] >= 0x35 else { return (figures.part(0, count), exact.point) }
        var last = count - 1
        while last >= 0 && figures[last] == 0x39 { last -= 1 }
        return last < 0
            ? ("1", exact.point + 1) : (figures.part(0, last) + JSString(unit: figures[last] + 1), exact.point)
    }
}
