module Control.DeepSeq
  (NFData (..), NFData1 (..), NFData2 (..), rnf1, rnf2, deepseq, force, ($!!), (<$!!>), rwhnf) where

import Control.Applicative (ZipList)
import Control.Exception.Base (MaskingState)
import Data.Array (Array, bounds)
import Data.Complex (Complex (..))
import Data.Fixed (Fixed)
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Graph (SCC)
import Data.IORef (IORef)
import Data.Int
import Data.IntMap.Internal (IntMap)
import Data.IntSet.Internal (IntSet)
import Data.Map.Internal (Map, toAscList)
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Ratio
import Data.STRef (STRef)
import Data.Semigroup (Arg (..), Max, Min, Option, WrappedMonoid (..))
import qualified Data.Semigroup as Semigroup
import Data.Sequence.Internal (Seq)
import Data.Set.Internal (Set)
import Data.Text.Internal (Text)
import Data.Tree (Tree)
import Data.Typeable (TyCon, TypeRep, rnfTyCon, rnfTypeRep)
import Data.Void (Void)
import Data.Word
import GHC.Base (NonEmpty)
import GHC.IO.Exception (ExitCode (..))
import GHC.Stack (CallStack, SrcLoc, getCallStack, prettySrcLoc)
import Hasklet.Tuple (peel8, peel9)
import Numeric.Natural (Natural)
import System.Random.Internal (StdGen)

infixr 0 $!!
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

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

rnfEach :: Foldable t => (a -> ()) -> t a -> ()
rnfEach reduce items = foldr (seq . reduce) () items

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
instance NFData (STRef s a) where rnf = rwhnf
instance NFData MaskingState where rnf = rwhnf
instance NFData StdGen where rnf = rwhnf
instance NFData TyCon where rnf = rnfTyCon
instance NFData TypeRep where rnf = rnfTypeRep
instance NFData SrcLoc where rnf = rnf . prettySrcLoc
instance NFData CallStack where rnf = rnf . getCallStack
instance NFData ExitCode where rnf = \case ExitFailure code -> rnf code; ExitSuccess -> ()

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
instance NFData a => NFData (SCC a) where rnf = rnfElements
instance NFData a => NFData (Option a) where rnf = rnfElements
instance NFData a => NFData (Semigroup.First a) where rnf = rnfElements
instance NFData a => NFData (Semigroup.Last a) where rnf = rnfElements
instance NFData m => NFData (WrappedMonoid m) where rnf = rnf1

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

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h)
  => NFData (a, b, c, d, e, f, g, h) where
  rnf = rnf . peel8

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i)
    => NFData (a, b, c, d, e, f, g, h, i) where
  rnf = rnf . peel9

instance NFData1 [] where liftRnf = rnfEach
instance NFData1 Maybe where liftRnf = rnfEach
instance NFData1 NonEmpty where liftRnf = rnfEach
instance NFData1 Identity where liftRnf = rnfEach
instance NFData1 Down where liftRnf = rnfEach
instance NFData1 Sum where liftRnf = rnfEach
instance NFData1 Product where liftRnf = rnfEach
instance NFData1 Dual where liftRnf = rnfEach
instance NFData1 First where liftRnf = rnfEach
instance NFData1 Last where liftRnf = rnfEach
instance NFData1 Min where liftRnf = rnfEach
instance NFData1 Max where liftRnf = rnfEach
instance NFData1 ZipList where liftRnf = rnfEach
instance NFData1 Option where liftRnf = rnfEach
instance NFData1 Semigroup.First where liftRnf = rnfEach
instance NFData1 Semigroup.Last where liftRnf = rnfEach
instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData1 Fixed where liftRnf _ = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData1 WrappedMonoid where liftRnf reduce = reduce . unwrapMonoid
instance NFData1 Ratio where liftRnf reduce x = reduce (numerator x) `seq` reduce (denominator x)
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Const a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Arg a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Array a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 ((,) a) where liftRnf = liftRnf2 rnf

instance NFData2 Either where liftRnf2 = either
instance NFData2 Const where liftRnf2 reduce _ = reduce . getConst
instance NFData2 Arg where liftRnf2 first second (Arg a b) = first a `seq` second b
instance NFData2 Array where liftRnf2 index item array = liftRnf2 index index (bounds array) `seq` rnfEach item array
instance NFData2 STRef where liftRnf2 _ _ = rwhnf
instance NFData2 (,) where liftRnf2 first second (a, b) = first a `seq` second b

instance (NFData a, NFData b) => NFData1 ((,,) a b) where
  liftRnf = liftRnf2 rnf

instance NFData a => NFData2 ((,,) a) where
  liftRnf2 first second (a, x, y) = a `deepseq` first x `seq` second y

instance (NFData a, NFData b, NFData c) => NFData1 ((,,,) a b c) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b) => NFData2 ((,,,) a b) where
  liftRnf2 first second (a, b, x, y) = (a, b) `deepseq` first x `seq` second y

instance (NFData a, NFData b, NFData c, NFData d) => NFData1 ((,,,,) a b c d) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c) => NFData2 ((,,,,) a b c) where
  liftRnf2 first second (a, b, c, x, y) = (a, b, c) `deepseq` first x `seq` second y

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData1 ((,,,,,) a b c d e) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d) => NFData2 ((,,,,,) a b c d) where
  liftRnf2 first second (a, b, c, d, x, y) = (a, b, c, d) `deepseq` first x `seq` second y

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData1 ((,,,,,,) a b c d e f) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData2 ((,,,,,,) a b c d e) where
  liftRnf2 first second (a, b, c, d, e, x, y) = (a, b, c, d, e) `deepseq` first x `seq` second y

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g)
  => NFData1 ((,,,,,,,) a b c d e f g) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData2 ((,,,,,,,) a b c d e f) where
  liftRnf2 first second (a, b, c, d, e, f, x, y) = (a, b, c, d, e, f) `deepseq` first x `seq` second y

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h)
    => NFData1 ((,,,,,,,,) a b c d e f g h) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g)
  => NFData2 ((,,,,,,,,) a b c d e f g) where
  liftRnf2 first second (a, b, c, d, e, f, g, x, y) = (a, b, c, d, e, f, g) `deepseq` first x `seq` second y

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf reduce = liftRnf (liftRnf reduce) . getCompose

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Product f g) where
  liftRnf reduce (Functor.Pair x y) = liftRnf reduce x `seq` liftRnf reduce y

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Sum f g) where
  liftRnf reduce (Functor.InL x) = liftRnf reduce x
  liftRnf reduce (Functor.InR y) = liftRnf reduce y

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Product f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Sum f g a) where rnf = rnf1
