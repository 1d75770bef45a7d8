module Control.DeepSeq (NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf) where

import Control.Applicative (ZipList)
import Data.Array (Array, bounds)
import Data.Complex (Complex (..))
import Data.Fixed (Fixed)
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity)
import Data.IORef (IORef)
import Data.Int
import Data.IntMap.Internal (IntMap)
import Data.IntSet.Internal (IntSet)
import Data.Map.Internal (Map, toAscList)
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Ratio
import Data.Semigroup (Arg (..), Max, Min)
import Data.Sequence.Internal (Seq)
import Data.Set.Internal (Set)
import Data.Text.Internal (Text)
import Data.Tree (Tree)
import Data.Void (Void)
import Data.Word
import GHC.Base (NonEmpty)
import Numeric.Natural (Natural)

infixr 0 $!!
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

rnfElements :: (Foldable t, NFData a) => t a -> ()
rnfElements items = foldr deepseq () items

instance NFData Int where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData () where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData IntSet where rnf = rwhnf
instance NFData Text where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData (Fixed a) where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf

instance NFData a => NFData [a] where rnf = rnfElements
instance NFData a => NFData (Maybe a) where rnf = rnfElements
instance NFData a => NFData (NonEmpty a) where rnf = rnfElements
instance NFData a => NFData (Identity a) where rnf = rnfElements
instance NFData a => NFData (Down a) where rnf = rnfElements
instance NFData a => NFData (Sum a) where rnf = rnfElements
instance NFData a => NFData (Product a) where rnf = rnfElements
instance NFData a => NFData (Dual a) where rnf = rnfElements
instance NFData a => NFData (First a) where rnf = rnfElements
instance NFData a => NFData (Last a) where rnf = rnfElements
instance NFData a => NFData (Min a) where rnf = rnfElements
instance NFData a => NFData (Max a) where rnf = rnfElements
instance NFData a => NFData (ZipList a) where rnf = rnfElements
instance NFData a => NFData (Set a) where rnf = rnfElements
instance NFData a => NFData (IntMap a) where rnf = rnfElements
instance NFData a => NFData (Seq a) where rnf = rnfElements
instance NFData a => NFData (Tree a) where rnf = rnfElements

instance NFData a => NFData (Const a b) where
  rnf = rnf . getConst

instance (NFData a, NFData b) => NFData (Arg a b) where
  rnf (Arg a b) = rnf (a, b)

instance NFData a => NFData (Ratio a) where
  rnf x = numerator x `deepseq` rnf (denominator x)

instance NFData a => NFData (Complex a) where
  rnf (x :+ y) = x `deepseq` rnf y

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = rnf . toAscList

instance (NFData a, NFData b) => NFData (Array a b) where
  rnf array = bounds array `deepseq` rnfElements array

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = a `deepseq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` b `deepseq` rnf c

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` b `deepseq` c `deepseq` rnf d

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` b `deepseq` c `deepseq` d `deepseq` rnf e

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` b `deepseq` c `deepseq` d `deepseq` e `deepseq` rnf f

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = a `deepseq` b `deepseq` c `deepseq` d `deepseq` e `deepseq` f `deepseq` rnf g
