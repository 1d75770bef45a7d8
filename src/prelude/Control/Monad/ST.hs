module Control.Monad.ST (ST, RealWorld, runST, fixST, stToIO) where

import Control.Monad.Fix (MonadFix (..))
import GHC.ST
import System.IO (fixIO)

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (unsafeSTToIO . f))

instance MonadFix (ST s) where
  mfix = fixST
