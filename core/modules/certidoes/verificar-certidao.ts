import { formatarData, formatarInstante } from '../../kernel/index.js';
import type { Dado } from '../../platform/documents/index.js';
import {
  DadoDoDocumento,
  field,
  isCheckCode,
  output,
  PUBLIC,
  readCheckCode,
  sql,
  unknownCode,
  type Tx,
  type Verifier,
} from '../../platform/index.js';
import { DadosPublicosDaCertidao, identificacaoDe, numeroDe, type Certidao } from './certidao.js';
import { TITULOS } from './certidao.pdf.js';

@output('Uma certidão autêntica, sem os débitos nem o CPF inteiro.', PUBLIC)
export class CertidaoVerificada extends DadosPublicosDaCertidao {
  @field(() => String, 'O nome que leva no papel.')
  titulo!: string;

  @field(() => String, 'O número, como `000012/2027`.')
  numero!: string;

  @field(() => [DadoDoDocumento], 'De quem ou do que trata.')
  identificacao!: Dado[];

  @field(() => Boolean, 'Se ainda está no prazo de validade.')
  valida!: boolean;
}

export function comoVerificada({ hoje }: Tx, certidao: Certidao): CertidaoVerificada {
  const { tipo, codigo, emitidaEm, validaAte, exemplo, sujeito } = certidao;
  return {
    tipo,
    codigo,
    emitidaEm,
    validaAte,
    exemplo,
    titulo: TITULOS[tipo],
    identificacao: identificacaoDe(sujeito, 'publico'),
    numero: numeroDe(certidao),
    valida: hoje <= validaAte,
  };
}

export async function verificarCertidao(tx: Tx, texto: string): Promise<CertidaoVerificada | undefined> {
  const certidao = await tx.first<Certidao>(sql`select * from certidao where codigo = ${readCheckCode(texto)}`);
  return certidao && comoVerificada(tx, certidao);
}

export const verificadorDeCertidoes: Verifier = {
  accepts: 'o código de verificação de uma certidão (16 letras e números)',
  recognises: isCheckCode,
  async verify(tx, texto) {
    const certidao = await verificarCertidao(tx, texto);
    if (!certidao) {
      return unknownCode(
        'Não encontramos esta certidão',
        'Nenhuma certidão deste município tem este código. Confira a digitação; se estiver certa, não aceite o documento.',
      );
    }
    const { tipo, titulo, numero, identificacao, emitidaEm, validaAte, valida, exemplo } = certidao;
    const ressalva = tipo === 'POSITIVA' ? 'Atenção: ela atesta débitos vencidos e não prova quitação. ' : '';
    return {
      veredito: valida ? 'valido' : 'sem_validade',
      titulo: valida ? 'Certidão autêntica' : 'Certidão autêntica, mas vencida',
      explicacao: valida
        ? `${ressalva}Está no prazo de validade. Compare os dados abaixo com os do papel.`
        : 'O prazo de validade terminou. Peça uma nova a quem a apresentou.',
      dados: [
        { rotulo: 'Documento', valor: titulo },
        { rotulo: 'Número', valor: numero },
        ...identificacao,
        { rotulo: 'Emitida em', valor: formatarInstante(emitidaEm, tx.tenant.fuso) },
        { rotulo: 'Válida até', valor: formatarData(validaAte) },
      ],
      exemplo,
    };
  },
};
