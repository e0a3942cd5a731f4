extension JSMath {
    static func maxOf(_ values: AnyJSArray) throws -> Double {
        var result = -Double.infinity
        for index in 0..<values.count { result = max(result, try JS.toNumber(values.get(index))) }
        return result
    }

    static func minOf(_ values: AnyJSArray) throws -> Double {
        var result = Double.infinity
        for index in 0..<values.count { result = min(result, try JS.toNumber(values.get(index))) }
        return result
    }

    static func hypotOf(_ values: AnyJSArray) throws -> Double {
        var numbers: [Double] = []
        for index in 0..<values.count { numbers.append(try JS.toNumber(values.get(index))) }
        return norm(numbers)
    }

    static func hypot(_ x: Double, _ y: Double) -> Double { norm([x, y]) }
    static func hypot(_ x: Double, _ y: Double, _ z: Double) -> Double { norm([x, y, z]) }

    /// Scaled by the largest and summed with compensation, as Node does, so that the last digit agrees.
    private static func norm(_ numbers: [Double]) -> Double {
        var largest = 0.0
        for number in numbers {
            if number.isInfinite { return .infinity }
            largest = max(largest, number.magnitude)
        }
        guard largest > 0 else { return largest }
        var (sum, error) = (0.0, 0.0)
        for number in numbers {
            let scaled: Double = number / largest
            let term: Double = scaled * scaled - error
            let next = sum + term
            error = (next - sum) - term
            sum = next
        }
        return sum.squareRoot() * largest
    }
}
