/// What Swift sees of an object whose class extends or implements Swift types.
protocol JSNativePeer: AnyObject {
    var jsOwner: JSValue { get }

    /// Runs one of the class's uses of `super`.
    func jsInherited(_ index: Int, _ operands: [JSValue]) throws -> JSValue
}

/// A type of number that a JavaScript one converts to.
protocol JSNativeNumber {
    init?(exactly number: Double)
}

extension Int: JSNativeNumber {}
extension Int8: JSNativeNumber {}
extension Int16: JSNativeNumber {}
extension Int32: JSNativeNumber {}
extension Int64: JSNativeNumber {}
extension UInt: JSNativeNumber {}
extension UInt8: JSNativeNumber {}
extension UInt16: JSNativeNumber {}
extension UInt32: JSNativeNumber {}
extension UInt64: JSNativeNumber {}

/// Converts the values that pass between translated code and Swift.
enum JSNative {
    static func value<Native>(_ native: Native) throws -> JSValue {
        guard let present = flattened(native) else { return .undefined }
        // On Apple's platforms a cast would also bridge `NSNumber` and its kin, so the type itself is asked.
        switch type(of: present) {
        case is JSValue.Type: return present as! JSValue
        case is JSObject.Type: return .object(present as! JSObject)
        case is Void.Type: return .undefined
        case is Bool.Type: return .boolean(present as! Bool)
        case is String.Type, is Substring.Type, is Character.Type: return .string(JSString(native: "\(present)"))
        case is any BinaryFloatingPoint.Type: return .number((present as! any BinaryFloatingPoint).jsNumber)
        case is any BinaryInteger.Type: return .number(try (present as! any BinaryInteger).jsExactNumber())
        case is any JSNativeList.Type: return .object(AnyJSArray(try (present as! [Any]).map(value)))
        default: return (present as? JSNativePeer)?.jsOwner ?? .object(JSNativeObject(present))
        }
    }

    private static func flattened(_ value: Any) -> Any? {
        guard type(of: value) is any JSNativeOptional.Type else { return value }
        return (value as! any JSNativeOptional).jsContent.flatMap(flattened)
    }

    static func discard<Native>(_: Native) throws {}

    static func present<Native>(_ optional: Native?) throws -> Native { optional.unwrapped }

    /// The Swift value that a JavaScript one stands for.
    static func unwrap(_ value: JSValue) -> Any {
        switch value {
        case .undefined, .null: Any?.none as Any
        case .boolean(let flag): flag
        case .number(let number): number
        case .string(let text): text.native
        case .object(let object): JSNativeObject.holder(of: object)?.native ?? object
        case .bigint, .symbol: value
        }
    }

    static func inferred(_ value: JSValue) -> Any { unwrap(value) }

    @_disfavoredOverload
    static func inferred<Native>(_ value: JSValue) -> Native {
        if let native = unwrap(value) as? Native { return native }
        if value.isNumber, let native = (Native.self as? JSNativeNumber.Type)?.init(exactly: value.asNumber) as? Native {
            return native
        }
        if let array = value.reference as? AnyJSArray, let list = Native.self as? any JSNativeList.Type {
            return list.init(jsElements: (0..<array.count).map { array.get($0) }) as! Native
        }
        JS.fault(JSString(native: "expected a Swift \(Native.self), but found \(unwrap(value))"))
    }

    static func number(_ number: Double) throws -> Double { number }

    @_disfavoredOverload
    static func number<Real: BinaryFloatingPoint>(_ number: Double) throws -> Real { Real(number) }

    @_disfavoredOverload
    static func number<Whole: JSNativeNumber>(_ number: Double) throws -> Whole { try fitting(number) }

    static func int(_ number: Double) throws -> Int { Int(try fitting(number) as Int32) }

    @_disfavoredOverload
    static func int<Whole: JSNativeNumber>(_ number: Double) throws -> Whole { try fitting(number) }

    @_disfavoredOverload
    static func int<Real: BinaryFloatingPoint>(_ number: Double) throws -> Real { Real(try fitting(number) as Int32) }

    static func long(_ number: Double) throws -> Int64 { try fitting(number) }

    @_disfavoredOverload
    static func long<Whole: JSNativeNumber>(_ number: Double) throws -> Whole { try fitting(number) }

    static func float(_ number: Double) throws -> Float {
        if Float(number).isFinite == number.isFinite { return Float(number) }
        throw JSException.rangeError("\(JS.text(number)) does not fit in a float")
    }

    private static func fitting<Whole: JSNativeNumber>(_ number: Double) throws -> Whole {
        if let whole = Whole(exactly: number) { return whole }
        throw JSException.rangeError(JS.text(number) + JSString(native: " does not fit in \(Whole.self)"))
    }

    static func optional<Native>(_ value: JSValue, _ convert: (JSValue) throws -> Native) throws -> Native? {
        JS.isNullish(value) ? nil : try convert(value)
    }

    static func array<Native>(_ value: JSValue, _ convert: (JSValue) throws -> Native) throws -> [Native] {
        let array = value.asArray
        return try (0..<array.count).map { try convert(array.get($0)) }
    }

    /// Objects are the same by identity, and structures and enumerations by value.
    static func same(_ left: JSValue, _ right: JSValue) -> Bool {
        guard let one = left.reference as? JSNativeObject, let other = right.reference as? JSNativeObject else {
            return JS.strictEquals(left, right)
        }
        if type(of: one.native) is AnyClass { return one.native as AnyObject === other.native as AnyObject }
        guard let comparable = one.native as? any Equatable else { return one === other }
        return isEqual(comparable, other.native)
    }

    private static func isEqual<Native: Equatable>(_ one: Native, _ other: Any) -> Bool { one == other as? Native }

    /// Calls a function for Swift, which may not be ready for an error, so one that is thrown ends the program.
    static func callBack<Native>(_ callback: JSValue, _ arguments: [Any?], _ convert: (JSValue) throws -> Native) -> Native {
        do {
            return try convert(callback.asFunction.apply(.undefined, AnyJSArray(arguments.map(value))))
        } catch {
            JSConsole.fail(JSException.describe(JS.caught(error)))
        }
    }

    /// A Swift error, as something that JavaScript's `catch` takes.
    static func thrown(_ error: Error) -> Error {
        if error is JSException { return error }
        let caught = JS.caught(error)
        attach(error, to: caught)
        return JSException(caught)
    }

    static func attach(_ native: Any, to owner: JSValue) {
        owner.asObject.jsDefine(JSNativeObject.key, .object(JSNativeObject(native)), flags: JSProperty.hidden)
    }
}

extension BinaryFloatingPoint {
    fileprivate var jsNumber: Double { Double(self) }
}

extension BinaryInteger {
    fileprivate func jsExactNumber() throws -> Double {
        if let number = Double(exactly: self) { return number }
        throw JSException.rangeError(JSString(native: "The integer \(self) does not fit in a number"))
    }
}

private protocol JSNativeOptional {
    var jsContent: Any? { get }
}

extension Optional: JSNativeOptional {
    fileprivate var jsContent: Any? { map { $0 } }
}

private protocol JSNativeList {
    init(jsElements: [JSValue])
}

extension Array: JSNativeList {
    fileprivate init(jsElements: [JSValue]) { self = jsElements.map { JSNative.inferred($0) } }
}

/// The JavaScript object that stands for a Swift value. A structure in it can be changed in place.
final class JSNativeObject: JSObject {
    /// The hidden property in which an error or an instance keeps its Swift value.
    static let key = JSValue.symbol(JSSymbol.forKey("sempiler.native"))

    var native: Any

    init(_ native: Any) {
        self.native = native
    }

    static func holder(of object: JSObject) -> JSNativeObject? {
        object as? JSNativeObject ?? object.jsOwn(key)?.value.reference as? JSNativeObject
    }

    override func jsTag() -> JSString { "Native" }

    override func jsOwn(_ key: JSValue) -> JSProperty? {
        if JS.strictEquals(key, .string("description")) { return JSProperty(value: .string(JSString(native: "\(native)"))) }
        guard JS.strictEquals(key, .string("toString")) else { return super.jsOwn(key) }
        return JSProperty(value: .object(JSFunction { [native] in .string(JSString(native: "\(native)")) }))
    }
}

extension JSValue {
    subscript<Native>(as _: Native.Type) -> Native {
        get { JSNative.inferred(self) }
        nonmutating set { JSNativeObject.holder(of: asObject).unwrapped.native = newValue }
    }

    /// `source` is never called. It only says which type to expect.
    subscript<Native>(like source: @escaping () throws -> Native) -> Native {
        get { self[as: Native.self] }
        nonmutating set { self[as: Native.self] = newValue }
    }
}
