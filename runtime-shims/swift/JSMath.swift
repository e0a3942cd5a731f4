#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

enum JSMath {
    static func abs(_ x: Double) -> Double { x.magnitude }
    static func ceil(_ x: Double) -> Double { x.rounded(.up) }
    static func trunc(_ x: Double) -> Double { x.rounded(.towardZero) }
    static func fround(_ x: Double) -> Double { Double(Float(x)) }
    static func sign(_ x: Double) -> Double { x > 0 ? 1 : x < 0 ? -1 : x }
    static func sqrt(_ x: Double) -> Double { x.squareRoot() }

    /// Without SSE4, rounding is a call to C, and converting is an instruction.
    static func floor(_ x: Double) -> Double { x > 0 && x < 0x1p53 ? Double(Int(x)) : x.rounded(.down) }

    /// Halves go up, and what rounds to zero keeps its sign.
    static func round(_ x: Double) -> Double {
        let below = floor(x)
        return Double(signOf: x, magnitudeOf: x - below >= 0.5 ? below + 1 : below)
    }

    static func clz32(_ x: Double) -> Int { Int32(truncatingIfNeeded: JS.toInt32(x)).leadingZeroBitCount }
    static func imul(_ x: Double, _ y: Double) -> Int { JSInt32.multiply(JS.toInt32(x), JS.toInt32(y)) }

    /// Free of branches. The two choices differ only for NaN or for zeros of both signs, where their bits together
    /// are NaN or -0.
    static func min(_ x: Double, _ y: Double) -> Double {
        Double(bitPattern: (x < y ? x : y).bitPattern | (y < x ? y : x).bitPattern)
    }

    static func max(_ x: Double, _ y: Double) -> Double { -min(-x, -y) }

    static func max(_ x: Double, _ y: Double, _ z: Double) -> Double { max(max(x, y), z) }
    static func min(_ x: Double, _ y: Double, _ z: Double) -> Double { min(min(x, y), z) }

    /// `(x * y + addend) % divisor`, where nothing is negative and the sum is exact.
    static func productModulo(_ x: Int, _ y: Int, _ addend: Int, _ divisor: Int) -> Int { (x &* y &+ addend) % divisor }

    /// `x % divisor`, where the 32 bits of `x` are read as unsigned and the divisor is positive.
    static func unsignedModulo(_ x: Int, _ divisor: Int) -> Int { (x & 0xffff_ffff) % divisor }

    /// From -2^30 and below 2^30, so that the sum of two fits in 32 bits.
    static func isSmall(_ x: Int) -> Bool { UInt(bitPattern: x &+ 0x4000_0000) < 0x8000_0000 }

    /// Also whole, and not -0.
    @inline(__always)
    static func isSmall(_ x: Double) -> Bool { small(x) != nil }

    /// Adding one and a half times 2^52 leaves a whole number of either sign in the low bits.
    @inline(__always)
    static func small(_ x: Double) -> Int32? {
        let shifted = x + 0x1.8p52
        let whole = Int(truncatingIfNeeded: shifted.bitPattern &- 0x4338_0000_0000_0000)
        guard _fastPath(isSmall(whole)), _fastPath((shifted - 0x1.8p52).bitPattern == x.bitPattern) else { return nil }
        return Int32(truncatingIfNeeded: whole)
    }

    static func maxInt(_ x: Int, _ y: Int) -> Int { x > y ? x : y }
    static func minInt(_ x: Int, _ y: Int) -> Int { x < y ? x : y }

    /// Unlike C's, 1 to the power of NaN or infinity is NaN.
    static func pow(_ x: Double, _ y: Double) -> Double { x.magnitude == 1 && !y.isFinite ? .nan : x.raised(to: y) }
}

extension Double {
    /// Outside `JSMath`, whose own `pow` hides C's.
    fileprivate func raised(to exponent: Double) -> Double { pow(self, exponent) }
}
