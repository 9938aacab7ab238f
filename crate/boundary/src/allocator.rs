//! The usual allocator, kept out of the optimiser's sight.
//!
//! Link-time optimisation can inline the freeing of a block but not its allocation. LLVM then takes
//! the header before a zeroed block to be zero too, and the allocator's check of it traps.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;

struct Opaque;

#[global_allocator]
static ALLOCATOR: Opaque = Opaque;

// SAFETY: every call goes to `System` with the same arguments.
#[expect(unsafe_code, reason = "an allocator cannot be written without it")]
unsafe impl GlobalAlloc for Opaque {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { System.alloc(layout) }
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { System.alloc_zeroed(layout) }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(black_box(block), layout) }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        unsafe { System.realloc(black_box(block), layout, size) }
    }
}
