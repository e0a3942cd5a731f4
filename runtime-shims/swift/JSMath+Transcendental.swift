#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

extension JSMath {
    static func exp(_ x: Double) -> Double { x.exponential }
    static func expm1(_ x: Double) -> Double { x.exponentialMinusOne }
    static func log(_ x: Double) -> Double { x.naturalLogarithm }
    static func log10(_ x: Double) -> Double { x.commonLogarithm }
    static func log1p(_ x: Double) -> Double { x.logarithmOfOnePlus }
    static func log2(_ x: Double) -> Double { x.binaryLogarithm }
    static func acos(_ x: Double) -> Double { x.arccosine }
    static func acosh(_ x: Double) -> Double { x.hyperbolicArccosine }
    static func asin(_ x: Double) -> Double { x.arcsine }
    static func asinh(_ x: Double) -> Double { x.hyperbolicArcsine }
    static func atan(_ x: Double) -> Double { x.arctangent }
    static func atanh(_ x: Double) -> Double { x.hyperbolicArctangent }
    static func cos(_ x: Double) -> Double { x.cosine }
    static func cosh(_ x: Double) -> Double { x.hyperbolicCosine }
    static func sin(_ x: Double) -> Double { x.sine }
    static func sinh(_ x: Double) -> Double { x.hyperbolicSine }
    static func tan(_ x: Double) -> Double { x.tangent }
    static func tanh(_ x: Double) -> Double { x.hyperbolicTangent }
    static func atan2(_ y: Double, _ x: Double) -> Double { y.arctangent(over: x) }

    /// C's may be a digit out even for a perfect cube.
    static func cbrt(_ x: Double) -> Double {
        let root = x.cubeRoot
        return root.isNormal ? root + (x / (root * root) - root) / 3 : root
    }
}

/// C's functions, outside `JSMath`, whose members hide them.
extension Double {
    fileprivate var cubeRoot: Double { cbrt(self) }
    fileprivate var exponential: Double { exp(self) }
    fileprivate var exponentialMinusOne: Double { expm1(self) }
    fileprivate var naturalLogarithm: Double { log(self) }
    fileprivate var commonLogarithm: Double { log10(self) }
    fileprivate var logarithmOfOnePlus: Double { log1p(self) }
    fileprivate var binaryLogarithm: Double { log2(self) }
    fileprivate var arccosine: Double { acos(self) }
    fileprivate var hyperbolicArccosine: Double { acosh(self) }
    fileprivate var arcsine: Double { asin(self) }
    fileprivate var hyperbolicArcsine: Double { asinh(self) }
    fileprivate var arctangent: Double { atan(self) }
    fileprivate var hyperbolicArctangent: Double { atanh(self) }
    fileprivate var cosine: Double { cos(self) }
    fileprivate var hyperbolicCosine: Double { cosh(self) }
    fileprivate var sine: Double { sin(self) }
    fileprivate var hyperbolicSine: Double { sinh(self) }
    fileprivate var tangent: Double { tan(self) }
    fileprivate var hyperbolicTangent: Double { tanh(self) }
    fileprivate func arctangent(over x: Double) -> Double { atan2(self, x) }
}
