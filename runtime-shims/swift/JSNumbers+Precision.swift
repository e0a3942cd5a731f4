extension JSNumbers {
    static func toExponential(_ number: Double, _ digits: JSValue = .undefined) throws -> JSString {
        let wanted = try JS.toNumber(digits)
        guard number.isFinite else { return JS.text(number) }
        let places = try requireDigits(wanted, least: 0, "toExponential()")
        let (figures, point) =
            JS.isUndefined(digits) && number != 0
            ? JSNumberPrinter.decimal(parsing: number.magnitude.description) : significant(number, count: places + 1)
        return signed(number, JSNumberPrinter.scientific(figures, point: point))
    }

    static func toPrecision(_ number: Double, _ digits: JSValue = .undefined) throws -> JSString {
        let wanted = try JS.toNumber(digits)
        guard number.isFinite, !JS.isUndefined(digits) else { return JS.text(number) }
        let count = try requireDigits(wanted, least: 1, "toPrecision()")
        let (figures, point) = significant(number, count: count)
        if point < -5 || point > count { return signed(number, JSNumberPrinter.scientific(figures, point: point)) }
        return signed(number, JSNumberPrinter.positional(figures, point: point))
    }

    private static func significant(_ number: Double, count: Int) -> (figures: JSString, point: Int) {
        let (figures, point) = rounded(expansion(of: number, figures: count), to: count)
        return (figures + JSNumberPrinter.zeros(count - figures.count), number == 0 ? 1 : point)
    }
}
