module Control.Monad.Zip (MonadZip (..)) where

import Control.Monad
import Data.Proxy (Proxy)
import GHC.Base (NonEmpty (..))

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  {-# MINIMAL mzip | mzipWith #-}
  mzip = mzipWith (,)
  mzipWith f xs ys = liftM (uncurry f) (mzip xs ys)
  munzip pairs = (liftM fst pairs, liftM snd pairs)

instance MonadZip [] where
  mzipWith = zipWith
  munzip = unzip

instance MonadZip NonEmpty where
  mzipWith f ~(x :| xs) ~(y :| ys) = f x y :| zipWith f xs ys

instance MonadZip Maybe where
  mzipWith = liftM2

instance MonadZip Proxy where
  mzipWith = liftM2
