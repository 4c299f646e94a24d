import { Button, SegmentedControl, Text } from '@mantine/core';
import { IconFilePencil } from '@tabler/icons-react';
import { Link } from 'react-router';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { ListaDeNotas } from '@/portal/ListaDeNotas';
import { date } from '@/shared/format';
import { Empty, useParam } from '@/shared/ui';
import { Moldura } from './Moldura';

const AJUDA = [
  'Declare o serviço que tomou de alguém de outro município ou país, e o que prestou com nota de outro sistema.',
  'Não declare a nota de um prestador daqui, nem a que já está entre as recebidas. Se um prestador declarou que você reteve o ISS, abra o documento e confirme.',
];

const LADOS = [
  { value: 'tomados', label: 'Tomados' },
  { value: 'prestados', label: 'Prestados' },
];

function Lista({ empresa: { inicio, cpfCnpj, tipo, autorizadaDesde } }: { empresa: EmpresaDoPortal }) {
  const [lado, setLado] = useParam('servicos', tipo === 'DE_FORA' ? 'prestados' : 'tomados');
  const tomados = lado !== 'prestados';
  return (
    <>
      <SegmentedControl aria-label="Serviços" data={LADOS} value={lado} onChange={setLado} />
      {!tomados && autorizadaDesde && (
        <Text size="sm">
          A empresa emite as suas notas aqui desde {date(autorizadaDesde)}. Declare só as de antes, ou as que teve de
          emitir no emissor nacional e ainda não chegaram.
        </Text>
      )}
      <Button component={Link} to={`novo?servico=${tomados ? 'tomado' : 'prestado'}`}>
        Declarar serviço {tomados ? 'tomado' : 'prestado'}
      </Button>
      <ListaDeNotas
        key={lado}
        de={{ origem: 'DECLARADA', ...(tomados ? { tomador: cpfCnpj } : { prestador: cpfCnpj }) }}
        base={`${inicio}/${tomados ? 'recebidas' : 'notas'}`}
        recebidas={tomados}
        vazia={<Empty icon={IconFilePencil} title="Nenhum documento declarado" />}
      />
    </>
  );
}

export default function Declarados() {
  return (
    <Moldura title="Serviços declarados" help={AJUDA}>
      {(empresa) => <Lista empresa={empresa} />}
    </Moldura>
  );
}
