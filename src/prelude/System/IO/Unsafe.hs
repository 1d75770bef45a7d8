module System.IO.Unsafe (module GHC.IO.Unsafe) where

import GHC.IO.Unsafe
