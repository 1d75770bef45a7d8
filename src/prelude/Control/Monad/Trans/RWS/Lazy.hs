module Control.Monad.Trans.RWS.Lazy where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ ~(a, s, w) -> (f a, s, w)))

instance (Monoid w, Functor m, Monad m) => Applicative (RWST r w s m) where
  pure a = state (\s -> (a, s))
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  action >>= next = RWST $ \r s -> do
    ~(a, s', w) <- runRWST action r s
    ~(b, s'', w') <- runRWST (next a) r s'
    return (b, s'', w <> w')

instance (Monoid w, Functor m, MonadPlus m) => Alternative (RWST r w s m) where
  empty = lift mzero
  left <|> right = RWST (\r s -> runRWST left r s `mplus` runRWST right r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail = lift . fail

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\ ~(a, _, _) -> runRWST (f a) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ s -> action >>= \a -> return (a, s, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

reader, asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader f = RWST (\r s -> return (f r, s, mempty))
asks = reader

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader id

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f action = RWST (runRWST action . f)

writer :: Monad m => (a, w) -> RWST r w s m a
writer (a, w) = RWST (\_ s -> return (a, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (fmap (\ ~(a, s, w) -> ((a, f w), s, w)))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (fmap (\ ~((a, f), s, w) -> (a, s, f w)))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = pass . fmap (, f)

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ s -> case step s of (a, s') -> return (a, s', mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = state (\s -> (f s, s))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put = modify . const

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = state (\s -> ((), f s))

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = fmap (\ ~(a, _, w) -> (a, w)) (runRWST action r s)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = fmap (\ ~(_, s', w) -> (s', w)) (runRWST action r s)

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f action = RWST (\r s -> f (runRWST action r s))

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f action = RWST (\r s -> uncurry (runRWST action) (f r s))

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\r s -> Identity (step r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action r s = runIdentity (runRWST action r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = runIdentity (evalRWST action r s)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action r s = runIdentity (execRWST action r s)

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS f = mapRWST (fmap f)

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

-- | An escape goes back to the state on entry, or with the second keeps its own.
liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST (\r s -> callCC (\exit -> runRWST (body (\a -> RWST (\_ _ -> exit (a, s, mempty)))) r s))
liftCallCC' callCC body =
  RWST (\r s -> callCC (\exit -> runRWST (body (\a -> RWST (\_ s' -> exit (a, s', mempty)))) r s))

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch (RWST run) handler = RWST (\r s -> catch (run r s) (\e -> runRWST (handler e) r s))
