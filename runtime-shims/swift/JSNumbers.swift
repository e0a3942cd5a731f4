/// The members of `Number`.
enum JSNumbers {
    static func isFinite(_ number: Double) -> Bool { number.isFinite }
    static func isNaN(_ number: Double) -> Bool { number.isNaN }
    static func isInteger(_ number: Double) -> Bool { number.isFinite && number.rounded(.towardZero) == number }
    static func isSafeInteger(_ number: Double) -> Bool { isInteger(number) && number.magnitude < 0x1p53 }

    static func isFiniteValue(_ value: JSValue) -> Bool { value.isNumber && isFinite(value.asNumber) }
    static func isNaNValue(_ value: JSValue) -> Bool { value.isNumber && isNaN(value.asNumber) }
    static func isIntegerValue(_ value: JSValue) -> Bool { value.isNumber && isInteger(value.asNumber) }
    static func isSafeIntegerValue(_ value: JSValue) -> Bool { value.isNumber && isSafeInteger(value.asNumber) }

    static func itself(_ number: Double) -> Double { number }
}
