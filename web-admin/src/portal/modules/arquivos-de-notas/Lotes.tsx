import { useNavigate } from 'react-router';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { ApiError, useMutation } from '@/shared/api';
import { emBase64 } from '@/shared/em-base64';
import { EnviarLoteDeRps } from '@/shared/iss/lotes/lotes.generated';
import { TabelaDeLotes } from '@/shared/iss/lotes/TabelaDeLotes';
import { FileDrop, Section } from '@/shared/ui';

/** In base64, it still fits in one request. */
const MAXIMO_DE_KB = 700;

const AJUDA = [
  'Envie o XML do lote (EnviarLoteRpsEnvio) como o seu sistema o gravou, sem abri-lo nem formatá-lo: qualquer mudança invalida a assinatura.',
  'Todos os RPS de um lote viram notas, ou nenhum. Os lotes que o sistema manda pelo web service também aparecem aqui.',
];

function Envio({ id: empresaId, inicio }: EmpresaDoPortal) {
  const enviar = useMutation(EnviarLoteDeRps);
  const navigate = useNavigate();

  async function enviarArquivo(arquivo: File) {
    if (arquivo.size > MAXIMO_DE_KB * 1024)
      throw new ApiError({ message: `O arquivo passa de ${MAXIMO_DE_KB} kB. Divida o lote.` });
    const { enviarLoteDeRps } = await enviar({ input: { empresaId, arquivo: await emBase64(arquivo) } });
    await navigate(`${inicio}/lotes/${enviarLoteDeRps.lote.id}`);
  }

  return (
    <FileDrop
      label="Enviar um lote"
      hint="XML no padrão ABRASF 2.02 a 2.04, com até 50 RPS"
      accept=".xml"
      onFile={enviarArquivo}
    />
  );
}

export default function Lotes() {
  return (
    <PaginaDaEmpresa title="Lotes de RPS" poder="notas" help={AJUDA}>
      {(empresa) => (
        <>
          {empresa.pode('emitir_notas') && <Envio {...empresa} />}
          <Section>
            <TabelaDeLotes empresaId={empresa.id} base={`${empresa.inicio}/lotes`} />
          </Section>
        </>
      )}
    </PaginaDaEmpresa>
  );
}
