module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function (fix)
import Data.Maybe (fromMaybe)
import GHC.Base (NonEmpty (..))
import Hasklet.Prim (newRef#, performIO, readRef#, writeRef#)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where
  mfix f = fix (f . fromMaybe (errorWithoutStackTrace "mfix Maybe: Nothing"))

instance MonadFix (Either e) where
  mfix f = fix (f . either (\_ -> errorWithoutStackTrace "mfix Either: Left") id)

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    x : _ -> x : mfix (tail . f)

instance MonadFix NonEmpty where
  mfix f = let xs = mfix (foldr (:) [] . f) in head xs :| tail xs

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix IO where
  mfix f = do
    cell <- newRef# (errorWithoutStackTrace "cyclic evaluation in fixIO")
    result <- f (performIO (readRef# cell))
    writeRef# cell result
    return result
