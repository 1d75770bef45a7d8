module Data.Bitraversable
  (Bitraversable (..), bisequence, bisequenceA, bimapM, bifor, biforM, bimapAccumL, bimapAccumR,
   bimapDefault, bifoldMapDefault)
  where

import Data.Bifoldable
import Data.Bifunctor
import Data.Functor.Const
import Data.Functor.Identity
import Data.Semigroup (Arg (..))

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)

instance Bitraversable (,) where
  bitraverse f g ~(a, b) = (,) <$> f a <*> g b

instance Bitraversable ((,,) x) where
  bitraverse f g ~(x, a, b) = (,,) x <$> f a <*> g b

instance Bitraversable ((,,,) x y) where
  bitraverse f g ~(x, y, a, b) = (,,,) x y <$> f a <*> g b

instance Bitraversable ((,,,,) x y z) where
  bitraverse f g ~(x, y, z, a, b) = (,,,,) x y z <$> f a <*> g b

instance Bitraversable ((,,,,,) x y z w) where
  bitraverse f g ~(x, y, z, w, a, b) = (,,,,,) x y z w <$> f a <*> g b

instance Bitraversable ((,,,,,,) x y z w v) where
  bitraverse f g ~(x, y, z, w, v, a, b) = (,,,,,,) x y z w v <$> f a <*> g b

instance Bitraversable Either where
  bitraverse f g = either (fmap Left . f) (fmap Right . g)

instance Bitraversable Const where
  bitraverse f _ = fmap Const . f . getConst

instance Bitraversable Arg where
  bitraverse f g (Arg a b) = Arg <$> f a <*> g b

bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bimapM = bitraverse

bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bifor items f g = bitraverse f g items
biforM = bifor

-- | Threads a state from left to right, or if the flag is set from right to left.
newtype Threaded s a = Threaded {thread :: Bool -> s -> (s, a)}

instance Functor (Threaded s) where
  fmap f = (pure f <*>)

instance Applicative (Threaded s) where
  pure x = Threaded (\_ s -> (s, x))
  left <*> right = Threaded $ \backwards s ->
    let (afterLeft, f) = thread left backwards (if backwards then afterRight else s)
        (afterRight, x) = thread right backwards (if backwards then s else afterLeft)
     in (if backwards then afterLeft else afterRight, f x)

threading :: (s -> a -> (s, b)) -> a -> Threaded s b
threading f x = Threaded (\_ s -> f s x)

bimapAccumL, bimapAccumR :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumL f g start items = thread (bitraverse (threading f) (threading g) items) False start
bimapAccumR f g start items = thread (bitraverse (threading f) (threading g) items) True start

bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapDefault f g = runIdentity . bitraverse (Identity . f) (Identity . g)

bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifoldMapDefault f g = getConst . bitraverse (Const . f) (Const . g)
