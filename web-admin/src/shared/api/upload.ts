import { serverPath } from '../town';
import { noticeSignOut } from './cache';
import { ApiError, unreachable, type ServerError } from './request';

export interface Uploaded {
  readonly id: string;
  readonly nome: string;
  readonly tamanho: number;
}

interface Options {
  /** The route that takes the file, under the town's address. */
  readonly path?: string;
  readonly parameters?: Record<string, string>;
  readonly onProgress?: (percent: number) => void;
}

/** By XMLHttpRequest, because `fetch` does not tell how much it has sent. */
export function upload(file: File, { path = 'arquivos', parameters, onProgress }: Options = {}): Promise<Uploaded> {
  return new Promise((resolve, reject) => {
    const sending = new XMLHttpRequest();
    sending.open('POST', serverPath(path, { nome: file.name, ...parameters }));
    sending.setRequestHeader('content-type', 'application/octet-stream');
    sending.responseType = 'json';
    sending.upload.onprogress = ({ loaded, total }) => onProgress?.((100 * loaded) / total);
    sending.onloadend = () => {
      const answer = sending.response as (Uploaded & { errors?: ServerError[] }) | null;
      if (answer && !answer.errors) {
        resolve(answer);
        return;
      }
      const error = answer?.errors?.[0] ? new ApiError(answer.errors[0]) : unreachable();
      noticeSignOut(error);
      reject(error);
    };
    sending.send(file);
  });
}
