import { useNavigate } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { useMutation } from '@/shared/api';
import type { DpsInput } from '@/shared/iss';
import { FormDialog, isId, useParam } from '@/shared/ui';
import { ComANota } from './ComANota';
import { FormularioDaNota } from './FormularioDaNota';
import { EmitirNota } from './notas.generated';
import { paraCopiar } from '@/shared/iss/reaproveitar';
import { SePodeEmitir, type Emitente } from './SePodeEmitir';

const AJUDA = [
  'Bastam o CPF ou CNPJ do cliente, o serviço e o valor. O resto vem do cadastro, da lei e da última nota desse cliente. Se faltar algo, o campo aparece.',
  'Em "Nota completa" estão a descrição, as retenções, os descontos, as deduções e o cliente estrangeiro ou não identificado. Você confere tudo antes de emitir.',
];

function Emissao({ empresa, itens, municipio }: Emitente & { empresa: EmpresaDoPortal }) {
  const [copia] = useParam('copia', '', isId);
  const emitirNota = useMutation(EmitirNota);
  const navigate = useNavigate();

  async function emitir(dps: DpsInput) {
    const { emitirNfse: emissao } = await emitirNota({ input: { empresaId: empresa.id, dps } });
    await navigate(`${empresa.inicio}/notas/${emissao.nfse.id}`, { state: emissao, replace: true });
  }

  const formulario = (inicial?: DpsInput) => (
    <FormularioDaNota
      empresaId={empresa.id}
      itens={itens}
      inicial={inicial}
      confirmar={({ dps, resumo, onClose }) => (
        <FormDialog
          title="Confira a nota"
          submit="Emitir a nota"
          size="lg"
          pinned
          onClose={onClose}
          onSubmit={() => emitir(dps)}
        >
          {resumo}
        </FormDialog>
      )}
    />
  );
  if (!copia) return formulario();
  return (
    <ComANota id={copia} se={(nota) => nota.empresa?.id === empresa.id}>
      {(nota) => formulario(paraCopiar(nota, municipio))}
    </ComANota>
  );
}

export default function NovaNota() {
  return (
    <Coluna>
      <PaginaDaEmpresa title="Nova nota" poder="emitir_notas" help={AJUDA}>
        {(empresa) => (
          <SePodeEmitir empresa={empresa}>{(emitente) => <Emissao empresa={empresa} {...emitente} />}</SePodeEmitir>
        )}
      </PaginaDaEmpresa>
    </Coluna>
  );
}
