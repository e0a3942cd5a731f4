/// Converts between the values of a Swift type and those that translated code holds.
struct JSCodec<Value> {
    let encode: (Value) -> JSValue
    let decode: (JSValue) -> Value

    /// The codec of a type that converts to and from this one.
    func through<Other>(_ before: @escaping (Other) -> Value, _ after: @escaping (Value) -> Other) -> JSCodec<Other> {
        JSCodec<Other>(encode: { encode(before($0)) }, decode: { after(decode($0)) })
    }
}

/// The codecs of single values, and of arrays.
enum JSCodecs {
    static var void: JSCodec<Void> { JSCodec(encode: { _ in .undefined }, decode: { _ in }) }
    static var boolean: JSCodec<Bool> { JSCodec(encode: { .boolean($0) }, decode: { $0.asBoolean }) }
    static var double: JSCodec<Double> { JSCodec(encode: { .number($0) }, decode: { $0.asNumber }) }
    static var float: JSCodec<Float> { double.through({ Double($0) }, { Float($0) }) }
    static var int: JSCodec<Int> { double.through({ fitting(Double(exactly: $0)) }, { fitting(Int(exactly: $0)) }) }
    static var long: JSCodec<Swift.Int64> { int.through({ Int($0) }, { Swift.Int64($0) }) }

    static var string: JSCodec<String> {
        JSCodec(encode: { .string(JSString(native: $0)) }, decode: { $0.asString.native })
    }

    /// `nil` becomes `absent`.
    static func optional<Value>(_ present: JSCodec<Value>, _ absent: JSValue) -> JSCodec<Value?> {
        JSCodec(encode: { $0.map(present.encode) ?? absent }, decode: { JS.isNullish($0) ? nil : present.decode($0) })
    }

    static func list<Value>(_ element: JSCodec<Value>) -> JSCodec<[Value]> {
        JSCodec(
            encode: { .object(AnyJSArray($0.map(element.encode))) },
            decode: { value in
                let array = value.asArray
                return (0..<array.count).map { (index: Int) in element.decode(array.get(index)) }
            })
    }

    static func handle<Handle: JSHandle>(_ wrap: @escaping (JSValue) -> Handle) -> JSCodec<Handle> {
        JSCodec(encode: { $0.jsValue }, decode: { wrap(.object($0.asObject)) })
    }

    static func enumeration<Member: Equatable>(_ members: [Member], _ values: [JSValue]) -> JSCodec<Member> {
        JSCodec(
            encode: { values[members.firstIndex(of: $0).unwrapped] },
            decode: { value in members[fitting(values.firstIndex { JS.strictEquals($0, value) })] })
    }

    /// For a type that translated code converts to and from another.
    static func converted<Value>(
        _ via: JSCodec<Value>, _ inward: @escaping (JSValue) throws -> JSValue,
        _ outward: @escaping (JSValue) throws -> JSValue
    ) -> JSCodec<Value> {
        JSCodec(
            encode: { fitting(try? inward(via.encode($0))) },
            decode: { via.decode(fitting(try? outward($0))) })
    }

    static func bytes(_ numbers: JSCodec<[Double]>) -> JSCodec<[UInt8]> {
        numbers.through({ $0.map { Double($0) } }, { $0.map { UInt8($0) } })
    }

    static func fitting<Value>(_ value: Value?) -> Value {
        guard let value else { JS.fault("a value does not fit the type that it has in the API") }
        return value
    }
}
