module Test.QuickCheck (module Exported) where

import Test.QuickCheck.Arbitrary as Exported
import Test.QuickCheck.Function as Exported hiding ((:->))
import Test.QuickCheck.Gen as Exported hiding (Gen (MkGen, unGen), QCGen)
import Test.QuickCheck.Gen as Exported (Gen)
import Test.QuickCheck.Modifiers as Exported
import Test.QuickCheck.Property as Exported
import Test.QuickCheck.Test as Exported
