module Data.Coerce (Coercible, coerce) where

import GHC.Types
