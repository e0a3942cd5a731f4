/// How a typed array encodes a number. An integer keeps the low bits of ToInt32.
protocol JSNumberElement {
    static var jsArrayName: JSString { get }

    init(jsNumber: Double)
    init(jsInt32: Int)

    var jsNumber: Double { get }
    var jsInt32: Int { get }
}

extension JSNumberElement {
    init(jsNumber: Double) { self.init(jsInt32: JS.toInt32(jsNumber)) }

    var jsNumber: Double { Double(jsInt32) }
}

extension Int8: JSNumberElement {
    static var jsArrayName: JSString { "Int8Array" }
    init(jsInt32: Int) { self.init(truncatingIfNeeded: jsInt32) }
    var jsInt32: Int { Int(self) }
}

extension UInt8: JSNumberElement {
    static var jsArrayName: JSString { "Uint8Array" }
    init(jsInt32: Int) { self.init(truncatingIfNeeded: jsInt32) }
    var jsInt32: Int { Int(self) }
}

extension Int16: JSNumberElement {
    static var jsArrayName: JSString { "Int16Array" }
    init(jsInt32: Int) { self.init(truncatingIfNeeded: jsInt32) }
    var jsInt32: Int { Int(self) }
}

extension UInt16: JSNumberElement {
    static var jsArrayName: JSString { "Uint16Array" }
    init(jsInt32: Int) { self.init(truncatingIfNeeded: jsInt32) }
    var jsInt32: Int { Int(self) }
}

extension Int32: JSNumberElement {
    static var jsArrayName: JSString { "Int32Array" }
    init(jsInt32: Int) { self.init(truncatingIfNeeded: jsInt32) }
    var jsInt32: Int { Int(self) }
}

extension UInt32: JSNumberElement {
    static var jsArrayName: JSString { "Uint32Array" }
    init(jsInt32: Int) { self.init(truncatingIfNeeded: jsInt32) }
    var jsNumber: Double { Double(self) }
    var jsInt32: Int { Int(Int32(bitPattern: self)) }
}

extension Float: JSNumberElement {
    static var jsArrayName: JSString { "Float32Array" }
    init(jsNumber: Double) { self.init(jsNumber) }
    init(jsInt32: Int) { self.init(jsInt32) }
    var jsNumber: Double { Double(self) }
    var jsInt32: Int { JS.toInt32(jsNumber) }
}

extension Double: JSNumberElement {
    static var jsArrayName: JSString { "Float64Array" }
    init(jsNumber: Double) { self.init(jsNumber) }
    init(jsInt32: Int) { self.init(jsInt32) }
    var jsNumber: Double { Double(self) }
    var jsInt32: Int { JS.toInt32(jsNumber) }
}

struct JSClampedByte: JSNumberElement {
    private let byte: UInt8

    static var jsArrayName: JSString { "Uint8ClampedArray" }
    init(jsNumber: Double) { self.init(jsInt32: JS.toInteger(jsNumber.rounded(.toNearestOrEven))) }
    init(jsInt32: Int) { byte = UInt8(clamping: jsInt32) }
    var jsInt32: Int { Int(byte) }
}
