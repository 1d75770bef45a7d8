module System.IO.Unsafe (module GHC.IO.Unsafe, unsafeFixIO) where

import GHC.IO.Unsafe
import System.IO (fixIO)

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixIO
