module System.Random
  ( RandomGen (..), StdGen, mkStdGen, Random (..), Uniform, UniformRange, uniform, uniformR
  , initStdGen, getStdGen, setStdGen, newStdGen, getStdRandom, randomIO, randomRIO
  ) where

import Control.Monad.IO.Class
import Control.Monad.Trans.Error () -- random depends on mtl, and so brings these instances too
import Data.IORef
import Data.Int
import Data.Word
import GHC.Clock (getMonotonicTime)
import Hasklet.Tuple
import System.IO.Unsafe (unsafePerformIO)
import System.Random.Internal

uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform = uniformValue

uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR = uniformRange

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)

  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomRs bounds = stream (randomR bounds)

  randoms :: RandomGen g => g -> [a]
  randoms = stream random

stream :: (g -> (a, g)) -> g -> [a]
stream draw g = case draw g of (!a, g') -> a : stream draw g'

instance Random Int where { randomR = uniformR; random = uniform }
instance Random Int8 where { randomR = uniformR; random = uniform }
instance Random Int16 where { randomR = uniformR; random = uniform }
instance Random Int32 where { randomR = uniformR; random = uniform }
instance Random Int64 where { randomR = uniformR; random = uniform }
instance Random Word where { randomR = uniformR; random = uniform }
instance Random Word8 where { randomR = uniformR; random = uniform }
instance Random Word16 where { randomR = uniformR; random = uniform }
instance Random Word32 where { randomR = uniformR; random = uniform }
instance Random Word64 where { randomR = uniformR; random = uniform }
instance Random Bool where { randomR = uniformR; random = uniform }
instance Random Char where { randomR = uniformR; random = uniform }

instance Random Integer where
  randomR = uniformR
  random g = case uniform g of (n, g') -> (toInteger (n :: Int), g')

instance Random Double where
  randomR = uniformR
  random g = case unitDouble g of (x, g') -> (1 - x, g')

instance Random Float where
  randomR = uniformR
  random g = case unitFloat g of (x, g') -> (1 - x, g')

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (a', b')) = both (randomR (a, a')) (randomR (b, b'))
  random = both random random

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR (low, high) = mapDraw unpeel3 (randomR (peel3 low, peel3 high))
  random = mapDraw unpeel3 random

instance (Random a, Random b, Random c, Random d) => Random (a, b, c, d) where
  randomR (low, high) = mapDraw unpeel4 (randomR (peel4 low, peel4 high))
  random = mapDraw unpeel4 random

instance (Random a, Random b, Random c, Random d, Random e) => Random (a, b, c, d, e) where
  randomR (low, high) = mapDraw unpeel5 (randomR (peel5 low, peel5 high))
  random = mapDraw unpeel5 random

instance (Random a, Random b, Random c, Random d, Random e, Random f) => Random (a, b, c, d, e, f) where
  randomR (low, high) = mapDraw unpeel6 (randomR (peel6 low, peel6 high))
  random = mapDraw unpeel6 random

instance (Random a, Random b, Random c, Random d, Random e, Random f, Random g) => Random (a, b, c, d, e, f, g) where
  randomR (low, high) = mapDraw unpeel7 (randomR (peel7 low, peel7 high))
  random = mapDraw unpeel7 random

both :: (g -> (a, g)) -> (g -> (b, g)) -> g -> ((a, b), g)
both first second g = case first g of (a, g') -> case second g' of (b, g'') -> ((a, b), g'')

seededByClock :: IO (IORef StdGen)
seededByClock = getMonotonicTime >>= \seconds -> newIORef (mkStdGen (truncate (seconds * 1e6)))

globalGen :: IORef StdGen
globalGen = unsafePerformIO seededByClock
{-# NOINLINE globalGen #-}

-- | Kept apart from the global generator, which a program may seed.
entropy :: IORef StdGen
entropy = unsafePerformIO (seededByClock >>= \ref -> modifyIORef ref (snd . split) >> return ref)
{-# NOINLINE entropy #-}

drawFrom :: MonadIO m => IORef StdGen -> (StdGen -> (a, StdGen)) -> m a
drawFrom ref draw = liftIO (readIORef ref >>= \g -> case draw g of (!a, !g') -> a <$ writeIORef ref g')

initStdGen :: MonadIO m => m StdGen
initStdGen = drawFrom entropy split

getStdGen :: MonadIO m => m StdGen
getStdGen = liftIO (readIORef globalGen)

setStdGen :: MonadIO m => StdGen -> m ()
setStdGen = liftIO . writeIORef globalGen

newStdGen :: MonadIO m => m StdGen
newStdGen = getStdRandom (\g -> case split g of (kept, given) -> (given, kept))

getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom = drawFrom globalGen

randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO = getStdRandom . randomR
