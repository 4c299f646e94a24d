import { DIAS_DE_AVISO, somarDias } from '@core/kernel';
import { date } from '@/shared/format';
import { useToday } from '@/shared/session';
import { Status } from '@/shared/ui';

/** A deadline that is running, with a warning once it is near. */
export function Prazo({ ate }: { ate: string }) {
  const hoje = useToday();
  const aviso = ate < hoje ? 'Vencido' : ate === hoje ? 'Vence hoje' : 'Vence logo';
  return (
    <>
      {date(ate)} {ate <= somarDias(hoje, DIAS_DE_AVISO) && <Status of={[aviso, ate < hoje ? 'red' : 'yellow']} />}
    </>
  );
}
