{-# LANGUAGE NoImplicitPrelude #-}

module GHC.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import GHC.Types
import Hasklet.Prim

{-# NOINLINE unsafePerformIO #-}
unsafePerformIO :: IO a -> a
unsafePerformIO action = performIO action

unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO action = unsafePerformIO action

-- | The pause keeps the deferred result from being made once and shared by every run of the action.
{-# NOINLINE unsafeInterleaveIO #-}
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = bindIO (newRef# action) (\pause -> returnIO (unsafePerformIO (bindIO (readRef# pause) (\it -> it))))
