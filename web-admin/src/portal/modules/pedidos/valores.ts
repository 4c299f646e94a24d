import type { Anexado } from '@/shared/pecas';
import { respostasIniciais, respostasParaEnviar, type Respostas } from '@/shared/processos';
import type { RascunhoGuardadoFragment as Rascunho, ServicoDoCatalogoFragment as Servico } from './pedidos.generated';

export interface ValoresDoPedido {
  contribuinteId: string;
  imovelId: string;
  empresaId: string;
  debitoIds: string[];
  assunto: string;
  texto: string;
  respostas: Respostas;
}

export const SEM_OBJETO = { imovelId: '', empresaId: '', debitoIds: [] };

export function valoresDoRascunho({ perguntas }: Servico, rascunho: Rascunho): ValoresDoPedido {
  return {
    contribuinteId: rascunho.contribuinte.id,
    imovelId: rascunho.imovelId ?? '',
    empresaId: rascunho.empresaId ?? '',
    debitoIds: [...rascunho.debitoIds],
    assunto: rascunho.assunto ?? '',
    texto: rascunho.texto ?? '',
    respostas: respostasIniciais(perguntas, rascunho.respostas),
  };
}

/** A file for a document that the service no longer asks for goes among the others. */
export const anexosDoRascunho = ({ documentos }: Servico, { anexos }: Rascunho): Anexado[] =>
  anexos.map(({ arquivoId, nome, tamanho, rotulo }) => ({
    ...{ id: arquivoId, nome, tamanho },
    rotulo: documentos.some((pedido) => pedido.nome === rotulo) ? rotulo : null,
  }));

export function pedidoDosValores({ codigo, objeto }: Servico, valores: ValoresDoPedido) {
  const { contribuinteId, imovelId, empresaId, debitoIds, assunto, texto, respostas } = valores;
  return {
    ...{ tipo: codigo, contribuinteId, assunto, texto },
    imovelId: objeto === 'IMOVEL' && imovelId ? imovelId : null,
    empresaId: objeto === 'EMPRESA' && empresaId ? empresaId : null,
    debitoIds: objeto === 'DEBITOS' ? debitoIds : [],
    respostas: respostasParaEnviar(respostas),
  };
}
