module Data.Int (module GHC.Int) where

import GHC.Int
