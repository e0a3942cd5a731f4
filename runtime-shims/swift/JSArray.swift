/// The element type only documents: a `number[]` can be seen as an `unknown[]` without a copy.
typealias JSArray<Element> = AnyJSArray

/// A JavaScript array. It stores `Double`s while it holds only numbers, and otherwise values, with `nil` for a hole.
final class AnyJSArray: JSList {
    private var start = UnsafeMutableRawPointer(bitPattern: 16).unsafelyUnwrapped
    /// `count` while it stores numbers, else 0, so that one comparison checks both the index and the storage.
    private var numberCount = 0
    /// Room from `start` on, and the room before it that `shift` left, in elements.
    private var capacity = 0
    private var headroom = 0
    /// How many numbers may yet fill the holes that it was made with. It then goes back to storing numbers.
    private var awaitedNumbers: Int32 = 0
    private(set) var storesNumbers = true

    var numbers: UnsafeMutablePointer<Double> { start.assumingMemoryBound(to: Double.self) }
    var slots: UnsafeMutablePointer<JSValue?> { start.assumingMemoryBound(to: JSValue?.self) }
    private var stride: Int { storesNumbers ? MemoryLayout<Double>.stride : MemoryLayout<JSValue?>.stride }

    @inline(never)
    override init() {}

    @inline(never)
    convenience init(_ values: [JSValue]) {
        self.init()
        for value in values { append(value, expecting: values.count) }
    }

    @inline(never)
    convenience init(numbers: [Double]) {
        self.init()
        for number in numbers { append(.number(number), expecting: numbers.count) }
    }

    @inline(never)
    convenience init(strings: [JSString]) {
        self.init()
        for text in strings { append(.string(text), expecting: strings.count) }
    }

    @inline(never)
    convenience init(objects: [JSObject]) {
        self.init()
        for object in objects { append(.object(object), expecting: objects.count) }
    }

    deinit {
        if !storesNumbers { slots.deinitialize(count: count) }
        freeStorage()
    }

    override func jsClass() -> JSClass { JSClass.builtin("Array") }
    override func jsTag() -> JSString { "Array" }

    // MARK: Reading

    override func element(at index: Int) -> JSValue? {
        if isNumberIndex(index) { return .number(numbers[index]) }
        return UInt(bitPattern: index) < UInt(bitPattern: count) ? slots[index] : nil
    }

    private func isNumberIndex(_ index: Int) -> Bool { UInt(bitPattern: index) < UInt(bitPattern: numberCount) }

    func get(_ index: Int) -> JSValue { element(at: index) ?? property(Double(index)) }
    func get(_ index: Double) -> JSValue { element(at: JS.exactIndex(index)) ?? property(index) }

    func numberAt(_ index: Int) -> Double { isNumberIndex(index) ? numbers[index] : unbox(Double(index), orNaN: false) }

    func numberAt(_ index: Double) -> Double {
        let whole = JS.exactIndex(index)
        return isNumberIndex(whole) ? numbers[whole] : unbox(index, orNaN: false)
    }

    func numberOrNaN(_ index: Int) -> Double {
        isNumberIndex(index) ? numbers[index] : unbox(Double(index), orNaN: true)
    }

    func numberOrNaN(_ index: Double) -> Double {
        let whole = JS.exactIndex(index)
        return isNumberIndex(whole) ? numbers[whole] : unbox(index, orNaN: true)
    }

    @inline(never)
    private func unbox(_ index: Double, orNaN: Bool) -> Double {
        let value = get(index)
        return orNaN && JS.isUndefined(value) ? .nan : value.asNumber
    }

    /// `array[-1]` and `array[0.5]` are ordinary properties.
    @inline(never)
    private func property(_ index: Double) -> JSValue {
        jsProperties?.entry(for: .string(JS.text(index)))?.pointee.value ?? .undefined
    }

    // MARK: Writing

    func setNumber(_ index: Int, _ number: Double) {
        if isNumberIndex(index) { numbers[index] = number } else { set(index, .number(number)) }
    }

    func setNumber(_ index: Double, _ number: Double) {
        let whole = JS.exactIndex(index)
        if isNumberIndex(whole) { numbers[whole] = number } else { set(index, .number(number)) }
    }

    func set(_ index: Int, _ value: JSValue) {
        if index >= 0 { store(value, at: index) } else { set(Double(index), value) }
    }

    @inline(never)
    func set(_ index: Double, _ value: JSValue) {
        if !assign(value, at: JS.exactIndex(index)) { setData(JS.text(index), value) }
    }

    override func assign(_ value: JSValue, at index: Int) -> Bool {
        guard index >= 0, index < 0xFFFF_FFFF else { return false }
        store(value, at: index)
        return true
    }

    /// The index is not negative, and may be past the end.
    @inline(never)
    func store(_ value: JSValue?, at index: Int) {
        if index >= count {
            extend(to: index)
            append(value)
        } else if storesNumbers, case .number(let number) = value {
            numbers[index] = number
        } else {
            if storesNumbers { storeValues() }
            let fillsHole = awaitedNumbers > 0 && slots[index] == nil
            slots[index] = value
            if fillsHole {
                awaitedNumbers -= 1
                if awaitedNumbers == 0 { storeNumbersIfPossible() }
            }
        }
    }

    @discardableResult
    func pushNumber(_ number: Double) -> Int {
        if storesNumbers && count < capacity {
            numbers[count] = number
            count &+= 1
            numberCount = count
        } else {
            append(.number(number))
        }
        return count
    }

    @discardableResult
    func pushOne(_ value: JSValue) -> Int {
        append(value)
        return count
    }

    /// `total` is how many elements to make room for, should it need to grow.
    @inline(never)
    func append(_ value: JSValue?, expecting total: Int = 4) {
        if storesNumbers, case .number(let number) = value {
            if count == capacity { reserve(Swift.max(total, count &* 2, count &+ 1)) }
            numbers[count] = number
            numberCount &+= 1
        } else {
            if storesNumbers { storeValues() }
            if count == capacity { reserve(Swift.max(total, count &* 2, count &+ 1)) }
            (slots + count).initialize(to: value)
        }
        count &+= 1
    }

    // MARK: Storage

    /// Adds holes up to a length.
    func extend(to length: Int) {
        guard length > count else { return }
        if storesNumbers {
            awaitedNumbers = Int32(clamping: length - count)
            storeValues()
        }
        if length > capacity { reserve(Swift.max(length, count &* 2)) }
        (slots + count).initialize(repeating: nil, count: length - count)
        count = length
    }

    func truncate(to length: Int) {
        let removed = count &- length
        count = length
        if storesNumbers { numberCount = length } else { (slots + length).deinitialize(count: removed) }
    }

    /// Replaces `removed` elements at an index with `added` zeros, for the caller to overwrite.
    @inline(never)
    func resizeRange(at index: Int, removing removed: Int, adding added: Int) {
        let total = count - removed + added
        if !storesNumbers { (slots + index).deinitialize(count: removed) }
        let growth = added - removed
        if index == 0 && growth <= headroom {
            start -= growth * stride
            (headroom, capacity) = (headroom - growth, capacity + growth)
        } else {
            if total > capacity { reserve(Swift.max(total, count &* 2)) }
            let tail = start + (index + removed) * stride
            (tail + growth * stride).copyMemory(from: tail, byteCount: (count - index - removed) * stride)
        }
        count = total
        if storesNumbers {
            numberCount = total
            (numbers + index).initialize(repeating: 0, count: added)
        } else {
            (slots + index).initialize(repeating: .number(0), count: added)
        }
    }

    /// Empties the array, and lets it store numbers again.
    func reset() {
        truncate(to: 0)
        replaceStorage(with: start, capacity: 0, storesNumbers: true)
    }

    @inline(never)
    func reserve(_ total: Int) {
        guard total > capacity else { return }
        let grown = AnyJSArray.allocate(total, stride: stride)
        grown.copyMemory(from: start, byteCount: count &* stride)
        replaceStorage(with: grown, capacity: total, storesNumbers: storesNumbers)
    }

    @inline(never)
    private func storeValues() {
        let boxed = capacity == 0 ? start : AnyJSArray.allocate(capacity, stride: MemoryLayout<JSValue?>.stride)
        let values = boxed.assumingMemoryBound(to: JSValue?.self)
        for index in 0..<count { (values + index).initialize(to: .number(numbers[index])) }
        replaceStorage(with: boxed, capacity: capacity, storesNumbers: false)
    }

    private func storeNumbersIfPossible() {
        for index in 0..<count { guard case .number = slots[index] else { return } }
        let unboxed = AnyJSArray.allocate(count, stride: MemoryLayout<Double>.stride)
        for index in 0..<count { unboxed.assumingMemoryBound(to: Double.self)[index] = numberAt(index) }
        replaceStorage(with: unboxed, capacity: count, storesNumbers: true)
    }

    private func replaceStorage(with storage: UnsafeMutableRawPointer, capacity: Int, storesNumbers: Bool) {
        freeStorage()
        (start, headroom) = (storage, 0)
        self.capacity = capacity
        self.storesNumbers = storesNumbers
        numberCount = storesNumbers ? count : 0
    }

    private func freeStorage() {
        if capacity &+ headroom > 0 { (start - headroom &* stride).deallocate() }
    }

    private static func allocate(_ count: Int, stride: Int) -> UnsafeMutableRawPointer {
        guard count <= 1 << 29 else { JSConsole.fail("RangeError: an array is too long to hold in memory") }
        return UnsafeMutableRawPointer.allocate(byteCount: count &* stride, alignment: 8)
    }
}
