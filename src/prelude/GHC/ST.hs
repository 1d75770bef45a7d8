module GHC.ST where

import GHC.IO.Unsafe

data RealWorld

-- | 'IO' underneath. The type @s@ is what keeps its effects from being seen.
newtype ST s a = ST (IO a)

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = action

unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = ST action

stToIO :: ST RealWorld a -> IO a
stToIO action = unsafeSTToIO action

runST :: (forall s. ST s a) -> a
runST action = unsafePerformIO (unsafeSTToIO action)

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST action) = ST (unsafeInterleaveIO action)

instance Functor (ST s) where
  fmap f (ST action) = ST (fmap f action)

instance Applicative (ST s) where
  pure x = ST (pure x)
  ST function <*> ST argument = ST (function <*> argument)
  ST first *> ST second = ST (first *> second)

instance Monad (ST s) where
  ST action >>= next = ST (action >>= \x -> unsafeSTToIO (next x))
  ST first >> ST second = ST (first >> second)

instance MonadFail (ST s) where
  fail message = errorWithoutStackTrace message

instance Semigroup a => Semigroup (ST s a) where
  ST left <> ST right = ST (left <> right)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"
