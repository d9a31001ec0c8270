//! What the engine asks of the worker that runs it.

#[cfg(target_family = "wasm")]
mod wasm {
    use std::alloc::{GlobalAlloc, Layout, System};

    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn answer(json: *const u8, json_length: usize, bytes: *const u8, bytes_length: usize);
        pub safe fn painting();
        safe fn out_of_memory();
    }

    /// A failed allocation would end in the same bare trap as a panic. This tells the two apart.
    struct Reporting;

    #[global_allocator]
    static ALLOCATOR: Reporting = Reporting;

    fn checked(block: *mut u8) -> *mut u8 {
        if block.is_null() {
            out_of_memory();
        }
        block
    }

    // SAFETY: every method passes its arguments to `System` and returns its result unchanged.
    unsafe impl GlobalAlloc for Reporting {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            checked(unsafe { System.alloc(layout) })
        }

        unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
            checked(unsafe { System.alloc_zeroed(layout) })
        }

        unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
            checked(unsafe { System.realloc(block, layout, size) })
        }

        unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
            unsafe { System.dealloc(block, layout) }
        }
    }
}

#[cfg(target_family = "wasm")]
pub fn answer(json: &str, bytes: &[u8]) {
    wasm::answer(json.as_ptr(), json.len(), bytes.as_ptr(), bytes.len());
}

/// Says that a tile has all that it needs, so that the line is free for what comes after it.
pub fn painting() {
    #[cfg(target_family = "wasm")]
    wasm::painting();
}

/// A native build is only linted and tested, and has no host.
#[cfg(not(target_family = "wasm"))]
pub fn answer(_json: &str, _bytes: &[u8]) {}
