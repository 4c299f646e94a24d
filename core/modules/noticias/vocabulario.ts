import { shown, sql, type Vocabulary } from '../../platform/index.js';
import { ESPECIES } from './noticia.js';

export const vocabulario: Vocabulary = {
  acts: {
    salvarNoticia: 'Redação de notícia ou edital',
    fixarNoticia: 'Destaque de notícia ou edital',
    retirarNoticia: 'Retirada de notícia ou edital',
    certificarPublicacao: 'Certidão de publicação de edital',
  },
  records: {
    noticia: {
      label: 'Notícia ou edital',
      name: shown.nameIn('noticia', sql`titulo`),
      fields: {
        especie: ['Espécie', shown.option(ESPECIES)],
        titulo: ['Título', shown.text],
        texto: ['Texto', shown.text],
        arquivoId: ['PDF', shown.nameIn('arquivo', sql`nome`)],
        publicadaEm: 'Publicação',
        destaqueAte: 'Na primeira página até',
        fixada: 'Fixada',
        retiradaEm: 'Retirada em',
        motivo: ['Motivo da retirada', shown.text],
      },
    },
  },
};
