module Data.Word (module GHC.Word) where

import GHC.Word
