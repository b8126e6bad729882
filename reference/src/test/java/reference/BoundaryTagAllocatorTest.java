package reference;

import allocgrade.spi.Allocator;
import reference.boundarytag.BoundaryTagAllocator;

class BoundaryTagAllocatorTest extends PolicyContract {
  @Override
  Allocator create() {
    return new BoundaryTagAllocator();
  }
}
