typealias JSInt8Array = JSNumberArray<Int8>
typealias JSUint8Array = JSNumberArray<UInt8>
typealias JSUint8ClampedArray = JSNumberArray<JSClampedByte>
typealias JSInt16Array = JSNumberArray<Int16>
typealias JSUint16Array = JSNumberArray<UInt16>
typealias JSInt32Array = JSNumberArray<Int32>
typealias JSUint32Array = JSNumberArray<UInt32>
typealias JSFloat32Array = JSNumberArray<Float>
typealias JSFloat64Array = JSNumberArray<Double>

/// A typed array of numbers. It ignores a write that is out of range.
final class JSNumberArray<Element: JSNumberElement>: JSTypedArray {
    private var elements: UnsafeMutablePointer<Element> { start.assumingMemoryBound(to: Element.self) }

    override class var elementSize: Int { MemoryLayout<Element>.stride }

    func numberAt(_ index: Int) -> Double {
        guard holds(index) else { JS.mismatch(.undefined, "a number") }
        return elements[index].jsNumber
    }

    func numberOrNaN(_ index: Int) -> Double { holds(index) ? elements[index].jsNumber : .nan }
    func int32At(_ index: Int) -> Int { holds(index) ? elements[index].jsInt32 : 0 }

    func setNumber(_ index: Int, _ number: Double) {
        if holds(index) { elements[index] = Element(jsNumber: number) }
    }

    func setInt(_ index: Int, _ integer: Int) {
        if holds(index) { elements[index] = Element(jsInt32: integer) }
    }

    func numberAt(_ index: Double) -> Double { numberAt(JS.exactIndex(index)) }
    func numberOrNaN(_ index: Double) -> Double { numberOrNaN(JS.exactIndex(index)) }
    func int32At(_ index: Double) -> Int { int32At(JS.exactIndex(index)) }
    func setNumber(_ index: Double, _ number: Double) { setNumber(JS.exactIndex(index), number) }
    func setInt(_ index: Double, _ integer: Int) { setInt(JS.exactIndex(index), integer) }

    override func element(at index: Int) -> JSValue? { holds(index) ? .number(elements[index].jsNumber) : nil }
    override func write(_ value: JSValue, at index: Int) { setNumber(index, value.asNumber) }
    override func jsTag() -> JSString { Element.jsArrayName }
}
