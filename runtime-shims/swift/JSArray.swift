#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

/// The element type only documents: a `number[]` can be seen as an `unknown[]` without a copy.
typealias JSArray<Element> = AnyJSArray

/// A JavaScript array. While its elements are of one kind it stores them plainly, and otherwise as values, with `nil`
/// for a hole.
final class AnyJSArray: JSList {
    enum Storage {
        /// `ints` are small whole numbers, in an array that was made to expect them.
        case numbers, ints, booleans, objects, structs, mixed

        init(for value: JSValue?) {
            switch value {
            case .number: self = .numbers
            case .boolean: self = .booleans
            case .object: self = .objects
            default: self = .mixed
            }
        }
    }

    private(set) var start = UnsafeMutableRawPointer(bitPattern: 16).unsafelyUnwrapped
    /// `count` while it has that storage, else 0, so that one comparison checks both the index and the storage.
    private var numberCount = 0
    private var intCount = 0
    /// Room from `start` on, and the room before it that `shift` left, in elements.
    private(set) var capacity = 0
    private var headroom = 0
    /// Set just while it stores structs.
    private(set) var structType: (any JSStruct.Type)?
    /// How many of the holes that it was made with are left. Once they are filled, it may store its elements plainly.
    private var openHoles: Int32 = 0
    private(set) var storage = Storage.numbers

    var numbers: UnsafeMutablePointer<Double> { start.assumingMemoryBound(to: Double.self) }
    var ints: UnsafeMutablePointer<Int32> { start.assumingMemoryBound(to: Int32.self) }
    var booleans: UnsafeMutablePointer<Bool> { start.assumingMemoryBound(to: Bool.self) }
    var objects: UnsafeMutablePointer<JSObject> { start.assumingMemoryBound(to: JSObject.self) }
    var slots: UnsafeMutablePointer<JSValue?> { start.assumingMemoryBound(to: JSValue?.self) }

    override init() {}

    @inline(never)
    convenience init(_ values: [JSValue]) {
        self.init()
        for value in values { append(value, expecting: values.count) }
    }

    /// Inlined, so that the literal that it is given can stay on the stack.
    @inline(__always)
    convenience init(numbers: [Double]) {
        self.init()
        reserve(numbers.count)
        for index in numbers.indices { self.numbers[index] = numbers[index] }
        setCount(numbers.count)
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
        release(from: 0, count: count)
        free(allocation)
    }

    override func jsClass() -> JSClass { JSClass.builtin("Array") }
    override func jsTag() -> JSString { "Array" }

    // MARK: Reading

    override func element(at index: Int) -> JSValue? {
        guard UInt(bitPattern: index) < UInt(bitPattern: count) else { return nil }
        switch storage {
        case .numbers: return .number(numbers[index])
        case .ints: return .number(Double(ints[index]))
        case .booleans: return .boolean(booleans[index])
        case .objects: return .object(objects[index])
        case .structs: return structType.unsafelyUnwrapped.jsLoad(from: address(of: index))
        case .mixed: return slots[index]
        }
    }

    @inline(__always)
    func holdsNumber(at index: Int) -> Bool { UInt(bitPattern: index) < UInt(bitPattern: numberCount) }

    @inline(__always)
    func holdsInt(at index: Int) -> Bool { UInt(bitPattern: index) < UInt(bitPattern: intCount) }

    @inline(__always)
    func holds(_ kind: Storage, at index: Int) -> Bool {
        _fastPath(storage == kind) && _fastPath(UInt(bitPattern: index) < UInt(bitPattern: count))
    }

    func get(_ index: Int) -> JSValue { element(at: index) ?? property(Double(index)) }
    func get(_ index: Double) -> JSValue { element(at: JS.exactIndex(index)) ?? property(index) }

    @inline(__always)
    func numberAt(_ index: some JSIndex) -> Double { number(at: index, orNaN: false) }

    @inline(__always)
    func numberOrNaN(_ index: some JSIndex) -> Double { number(at: index, orNaN: true) }

    @inline(__always)
    private func number(at index: some JSIndex, orNaN: Bool) -> Double {
        let position = index.jsPosition
        if holdsNumber(at: position) { return numbers[position] }
        return _fastPath(holdsInt(at: position)) ? Double(ints[position]) : unbox(index.jsKey, orNaN: orNaN)
    }

    /// That it only reads lets a loop of reads keep the array's length and address in registers.
    @inline(never) @_effects(readonly)
    private func unbox(_ index: Double, orNaN: Bool) -> Double {
        let value = get(index)
        return orNaN && JS.isUndefined(value) ? .nan : value.asNumber
    }

    /// `array[-1]` and `array[0.5]` are ordinary properties.
    @inline(never)
    private func property(_ index: Double) -> JSValue { propertyEntry(index)?.pointee.value ?? .undefined }

    func propertyEntry(_ index: Double) -> JSTable.EntryPointer? { jsProperties?.entry(for: .string(JS.text(index))) }

    // MARK: Writing

    @inline(__always)
    func setNumber(_ index: some JSIndex, _ number: Double) {
        if !replaceNumber(at: index.jsPosition, with: number) { overwrite(index.jsKey, with: .number(number)) }
    }

    /// False if the storage would have to change.
    @inline(__always)
    func replaceNumber(at index: Int, with number: Double) -> Bool {
        if holdsNumber(at: index) {
            numbers[index] = number
            return true
        }
        guard _fastPath(holdsInt(at: index)), let small = JSMath.small(number) else { return false }
        ints[index] = small
        return true
    }

    /// Promises to free nothing, so that a loop of writes need not retain its arrays. That is for arrays of numbers or
    /// booleans; should anything else be there, it is kept for good.
    @inline(never) @_effects(releasenone)
    func overwrite(_ index: Double, with value: JSValue) {
        switch get(index) {
        case .undefined, .null, .number, .boolean: break
        case let replaced: UnsafeMutablePointer<JSValue>.allocate(capacity: 1).initialize(to: replaced)
        }
        set(index, value)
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
        guard index < count else {
            extend(to: index)
            return append(value)
        }
        widenInts(for: value)
        switch value {
        case .number(let number) where storage == .numbers: numbers[index] = number
        case .number(let number) where storage == .ints: ints[index] = Int32(number)
        case .boolean(let flag) where storage == .booleans: booleans[index] = flag
        case .object(let object) where storage == .objects: objects[index] = object
        case _ where structType?.jsIsBoxed(in: value) == true:
            release(from: index, count: 1)
            structType?.jsInitialize(address(of: index), to: value)
        default:
            if storage != .mixed { convert(to: .mixed) }
            let fillsHole = openHoles > 0 && slots[index] == nil
            slots[index] = value
            if fillsHole {
                openHoles -= 1
                if openHoles == 0 { storePlainlyIfPossible() }
            }
        }
    }

    @inline(__always)
    @discardableResult
    func pushNumber(_ number: Double) -> Int {
        let length = count
        if storage == .numbers && length < capacity {
            numbers[length] = number
            (count, numberCount) = (length &+ 1, length &+ 1)
        } else if storage == .ints && length < capacity, let small = JSMath.small(number) {
            ints[length] = small
            (count, intCount) = (length &+ 1, length &+ 1)
        } else {
            append(.number(number))
        }
        return count
    }

    /// Takes the last element off if it is stored as a number.
    @inline(__always)
    func popPlainNumber() -> Double? {
        let last = count &- 1
        if holdsNumber(at: last) {
            (count, numberCount) = (last, last)
            return numbers[last]
        }
        guard holdsInt(at: last) else { return nil }
        (count, intCount) = (last, last)
        return Double(ints[last])
    }

    @discardableResult
    func pushOne(_ value: JSValue) -> Int {
        append(value)
        return count
    }

    /// `total` is how many elements to make room for, should it need to grow.
    @inline(never) @_effects(releasenone)
    func append(_ value: JSValue?, expecting total: Int = 4) {
        widenInts(for: value)
        let kind = storageFor(value)
        if storage != kind && storage != .mixed { convert(to: count == 0 ? kind : .mixed) }
        if count == capacity { reserve(Swift.max(total, count &* 2, count &+ 1)) }
        initialize(at: count, to: value)
        setCount(count &+ 1)
    }

    // MARK: Storage

    /// The storage that it has, if that can take the value plainly.
    @inline(__always)
    private func storageFor(_ value: JSValue?) -> Storage {
        if case .number(let number) = value, storage == .ints, JSMath.isSmall(number) { return .ints }
        return structType?.jsIsBoxed(in: value) == true ? .structs : Storage(for: value)
    }

    @inline(__always)
    private func widenInts(for value: JSValue?) {
        if storage == .ints, case .number(let number) = value, !JSMath.isSmall(number) { convert(to: .numbers) }
    }

    /// Adds holes up to a length.
    func extend(to length: Int) {
        guard length > count else { return }
        if storage == .numbers || storage == .ints { openHoles = Int32(clamping: length - count) }
        if storage != .mixed { convert(to: .mixed) }
        if length > capacity { reserve(Swift.max(length, count &* 2)) }
        (slots + count).initialize(repeating: nil, count: length - count)
        count = length
    }

    func truncate(to length: Int) {
        let removed = count &- length
        setCount(length)
        release(from: length, count: removed)
    }

    /// Replaces `removed` elements at an index with `added` that the caller must overwrite, the first with `sample`.
    @inline(never)
    func resizeRange(at index: Int, removing removed: Int, adding added: Int, like sample: JSValue = .undefined) {
        if added > 0 && structType?.jsIsBoxed(in: sample) == false { convert(to: .mixed) }
        let (growth, stride) = (added - removed, stride)
        release(from: index, count: removed)
        if index == 0 && growth <= headroom {
            start -= growth * stride
            (headroom, capacity) = (headroom - growth, capacity + growth)
        } else {
            if count + growth > capacity { reserve(Swift.max(count + growth, count &* 2)) }
            let tail = start + (index + removed) * stride
            (tail + growth * stride).copyMemory(from: tail, byteCount: (count - index - removed) * stride)
        }
        setCount(count + growth)
        switch storage {
        case .numbers: (numbers + index).initialize(repeating: 0, count: added)
        case .ints: (ints + index).initialize(repeating: 0, count: added)
        case .booleans: (booleans + index).initialize(repeating: false, count: added)
        case .objects: (objects + index).initialize(repeating: self, count: added)
        case .structs: for offset in 0..<added { initialize(at: index + offset, to: sample) }
        case .mixed: (slots + index).initialize(repeating: .number(0), count: added)
        }
    }

    /// Takes the first element out of the array, and leaves it to the caller to release.
    @inline(__always)
    func forgetFirst(stride: Int) {
        start += stride
        (headroom, capacity) = (headroom &+ 1, capacity &- 1)
        setCount(count &- 1)
    }

    /// Appends a range of another array, if both can store it in one plain way.
    @inline(never)
    func appendPlainly(_ other: AnyJSArray, from first: Int, count added: Int) -> Bool {
        guard other.storage != .mixed else { return false }
        if storage != other.storage || structType != other.structType {
            guard count == 0 else { return false }
            replaceStorage(capacity: 0, as: other.storage, of: other.structType)
        }
        if count &+ added > capacity { reserve(Swift.max(count &+ added, count &* 2)) }
        switch storage {
        case .objects: (objects + count).initialize(from: other.objects + first, count: added)
        case .structs: structType?.jsInitialize(address(of: count), from: other.address(of: first), count: added)
        default: address(of: count).copyMemory(from: other.address(of: first), byteCount: added &* stride)
        }
        setCount(count &+ added)
        return true
    }

    /// Replaces all the elements with `length` copies of a value.
    @inline(never)
    func refill(with value: JSValue, length: Int) {
        truncate(to: 0)
        let kind = value.isNumber ? storageFor(value) : Storage(for: value)
        if storage != kind { replaceStorage(capacity: 0, as: kind) }
        reserve(length)
        switch value {
        case .number(let number) where kind == .ints: ints.initialize(repeating: Int32(number), count: length)
        case .number(let number): numbers.initialize(repeating: number, count: length)
        case .boolean(let flag): booleans.initialize(repeating: flag, count: length)
        case .object(let object): objects.initialize(repeating: object, count: length)
        default: slots.initialize(repeating: value, count: length)
        }
        setCount(length)
    }

    @inline(never)
    func reserve(_ total: Int) {
        guard total > capacity else { return }
        if headroom > 0 {
            let base = address(of: -headroom)
            base.copyMemory(from: start, byteCount: count &* stride)
            (start, capacity, headroom) = (base, capacity &+ headroom, 0)
        }
        if total > capacity { allocate(total, reusing: allocation) }
    }

    /// Stores boxes as the structs in them. If it holds anything else, it takes a storage that is not asked again.
    @inline(never)
    func convert(toStructs type: any JSStruct.Type) {
        let holdsOnlyBoxes = (0..<count).allSatisfy { type.jsIsBoxed(in: element(at: $0)) }
        if structType != type { convert(to: holdsOnlyBoxes ? .structs : .mixed, of: holdsOnlyBoxes ? type : nil) }
    }

    var stride: Int {
        switch storage {
        case .numbers: MemoryLayout<Double>.stride
        case .ints: MemoryLayout<Int32>.stride
        case .booleans: MemoryLayout<Bool>.stride
        case .objects: MemoryLayout<JSObject>.stride
        case .structs: structType.unsafelyUnwrapped.jsStride
        case .mixed: MemoryLayout<JSValue?>.stride
        }
    }

    func address(of index: Int) -> UnsafeMutableRawPointer { start + index &* stride }

    @inline(__always)
    func setCount(_ length: Int) {
        count = length
        numberCount = storage == .numbers ? length : 0
        intCount = storage == .ints ? length : 0
    }

    /// Every element suits the new storage.
    @inline(never)
    func convert(to kind: Storage, of type: (any JSStruct.Type)? = nil) {
        guard count > 0 else { return replaceStorage(capacity: capacity, as: kind, of: type) }
        let old = AnyJSArray()
        exchangeElements(with: old)
        replaceStorage(capacity: old.capacity, as: kind, of: type)
        for index in 0..<old.count { initialize(at: index, to: old.element(at: index)) }
        setCount(old.count)
    }

    private func storePlainlyIfPossible() {
        let kind = Storage(for: slots[0])
        for index in 0..<count where Storage(for: slots[index]) != kind { return }
        if kind != .mixed { convert(to: kind) }
    }

    /// The old storage holds no element.
    private func replaceStorage(capacity total: Int, as kind: Storage, of type: (any JSStruct.Type)? = nil) {
        if let allocation { free(allocation) }
        (storage, structType, capacity, headroom) = (kind, type, 0, 0)
        if total > 0 { allocate(total, reusing: nil) }
        setCount(count)
    }

    private func allocate(_ total: Int, reusing old: UnsafeMutableRawPointer?) {
        guard total <= 1 << 29, let memory = old == nil ? malloc(total &* stride) : realloc(old, total &* stride) else {
            JSConsole.fail("RangeError: an array is too long to hold in memory")
        }
        (start, capacity) = (memory, total)
    }

    func exchangeElements(with other: AnyJSArray) {
        swap(&start, &other.start)
        swap(&capacity, &other.capacity)
        swap(&headroom, &other.headroom)
        swap(&storage, &other.storage)
        swap(&structType, &other.structType)
        swap(&count, &other.count)
        swap(&numberCount, &other.numberCount)
        swap(&intCount, &other.intCount)
    }

    private var allocation: UnsafeMutableRawPointer? {
        headroom > 0 ? address(of: -headroom) : capacity > 0 ? start : nil
    }

    func release(from index: Int, count: Int) {
        switch storage {
        case .numbers, .ints, .booleans: break
        case .objects: (objects + index).deinitialize(count: count)
        case .structs: structType?.jsDeinitialize(address(of: index), count: count)
        case .mixed: (slots + index).deinitialize(count: count)
        }
    }

    /// The value suits the storage.
    @inline(__always)
    private func initialize(at index: Int, to value: JSValue?) {
        switch value {
        case .number(let number) where storage == .numbers: numbers[index] = number
        case .number(let number) where storage == .ints: ints[index] = Int32(number)
        case .boolean(let flag) where storage == .booleans: booleans[index] = flag
        case .object(let object) where storage == .objects: (objects + index).initialize(to: object)
        case _ where storage == .structs: structType?.jsInitialize(address(of: index), to: value)
        default: (slots + index).initialize(to: value)
        }
    }
}
