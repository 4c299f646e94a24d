export { refreshAll } from './cache';
export { ApiError, hasCode, request, type Operation } from './request';
export { upload, type Uploaded } from './upload';
export { useList, type List } from './use-list';
export { useMutation } from './use-mutation';
export { useQuery, type Query } from './use-query';
export { useSubscription } from './use-subscription';
