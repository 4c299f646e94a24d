import type { Dado } from '../../platform/documents/index.js';
import { field, INHERITED, output, PUBLIC, sql, type Tx } from '../../platform/index.js';
import { DadosPublicosDaCertidao, identificacaoDe, numeroDe, type Certidao } from './certidao.js';
import { lerCodigo } from './codigo.js';

@output('Um dado de quem ou do que uma certidão trata.', INHERITED)
export class DadoDoSujeito {
  @field(() => String, 'O que é.')
  rotulo!: string;

  @field(() => String, 'O valor.')
  valor!: string;
}

@output('Uma certidão autêntica, sem os débitos nem o CPF inteiro.', PUBLIC)
export class CertidaoVerificada extends DadosPublicosDaCertidao {
  @field(() => String, 'O número, como `000012/2027`.')
  numero!: string;

  @field(() => [DadoDoSujeito], 'De quem ou do que trata.')
  identificacao!: Dado[];

  @field(() => Boolean, 'Se ainda está no prazo de validade.')
  valida!: boolean;
}

export async function verificarCertidao(tx: Tx, texto: string): Promise<CertidaoVerificada | undefined> {
  const certidao = await tx.first<Certidao>(sql`select * from certidao where codigo = ${lerCodigo(texto)}`);
  if (!certidao) return undefined;
  const { tipo, codigo, emitidaEm, validaAte, exemplo, sujeito } = certidao;
  const identificacao = identificacaoDe(sujeito, 'publico');
  return {
    tipo,
    codigo,
    emitidaEm,
    validaAte,
    exemplo,
    identificacao,
    numero: numeroDe(certidao),
    valida: tx.hoje <= validaAte,
  };
}
